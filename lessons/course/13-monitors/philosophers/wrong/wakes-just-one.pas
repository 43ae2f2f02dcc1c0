// fails: no-deadlock
//<< table
  var
    taken: array[0..N - 1] of boolean;
    returned: condition;

  procedure pickUp(me: integer);
  begin
    while taken[me] or taken[(me + 1) mod N] do waitc(returned);
    taken[me] := true;
    taken[(me + 1) mod N] := true
  end;

  procedure putDown(me: integer);
  begin
    taken[me] := false;
    taken[(me + 1) mod N] := false;
    signalc(returned)
  end;
//>>
