// fails: assertions
//<< shop
  var
    seat: array[1..Chairs] of integer;
    waiting: integer;
    done: array[1..Customers] of boolean;
    arrived: condition;
    finished: array[1..Customers] of condition;

  procedure visit(me: integer; var served: boolean);
  begin
    if waiting < Chairs then
    begin
      served := true;
      waiting := waiting + 1;
      seat[waiting] := me;
      signalc(arrived);
      if not done[me] then waitc(finished[me])
    end
  end;

  procedure callNext(var who: integer);
  var k: integer;
  begin
    if waiting = 0 then waitc(arrived);
    who := seat[1];
    for k := 2 to waiting do seat[k - 1] := seat[k];
    waiting := waiting - 1
  end;

  procedure showOut(who: integer);
  begin
    done[who] := true;
    signalc(finished[who])
  end;
//>>
