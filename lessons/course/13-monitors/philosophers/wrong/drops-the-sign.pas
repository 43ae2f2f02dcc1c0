// fails: assertions
//<< table
  var
    state: array[0..N - 1] of (thinking, hungry, eating);
    turn: array[0..N - 1] of condition;

  procedure offer(k: integer);
  begin
    if (state[k] = hungry) and (state[abs(k - 1)] <> eating)
      and (state[(k + 1) mod N] <> eating) then
    begin
      state[k] := eating;
      signalc(turn[k])
    end
  end;

  procedure pickUp(me: integer);
  begin
    state[me] := hungry;
    offer(me);
    if state[me] <> eating then waitc(turn[me])
  end;

  procedure putDown(me: integer);
  begin
    state[me] := thinking;
    offer((me + N - 1) mod N);
    offer((me + 1) mod N)
  end;
//>>
