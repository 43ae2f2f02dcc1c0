// fails: no-starvation
//<< instructions
var count: integer := Units;

procedure doWait(p: integer);
begin
  if count > 0 then count := count - 1 else state[p] := blocked
end;

procedure doSignal;
var p: integer;
begin
  p := 1;
  while (p <= N) and (state[p] = ready) do p := p + 1;
  if p > N then count := count + 1 else state[p] := ready
end;
//>>
