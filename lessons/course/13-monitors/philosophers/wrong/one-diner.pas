// fails: possible
//<< table
  var
    taken: array[0..N - 1] of boolean;
    returned: condition;

  procedure pickUp(me: integer);
  begin
    while taken[me] or taken[0] do waitc(returned);
    taken[me] := true;
    taken[0] := true
  end;

  procedure putDown(me: integer);
  begin
    taken[me] := false;
    taken[0] := false;
    broadcast(returned)
  end;
//>>
