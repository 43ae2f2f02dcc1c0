// fails: assertions
//<< shop
  var
    waiting, inChair: integer;
    idle: boolean;
    free, seated, finished: condition;

  procedure visit(me: integer; var served: boolean);
  begin
    served := waiting <= Chairs;
    if served then
    begin
      waiting := waiting + 1;
      if not idle then waitc(free);
      idle := false;
      waiting := waiting - 1;
      inChair := me;
      signalc(seated);
      while inChair = me do waitc(finished)
    end
  end;

  procedure callNext(var who: integer);
  begin
    idle := true;
    signalc(free);
    if inChair = 0 then waitc(seated);
    who := inChair
  end;

  procedure showOut(who: integer);
  begin
    inChair := 0;
    signalc(finished)
  end;
//>>
