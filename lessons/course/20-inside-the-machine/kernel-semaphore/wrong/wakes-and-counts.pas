// fails: mutual-exclusion
//<< instructions
var count: 0..N := Units; next: integer;

procedure doWait(p: integer);
begin
  if count > 0 then count := count - 1 else state[p] := blocked
end;

procedure doSignal;
var k: integer;
begin
  count := count + 1;
  repeat
    next := next mod N + 1;
    k := k + 1
  until (k = N) or (state[next] = blocked);
  state[next] := ready
end;
//>>
