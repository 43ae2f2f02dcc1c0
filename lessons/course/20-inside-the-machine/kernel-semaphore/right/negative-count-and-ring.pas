//<< instructions
var
  count: integer := Units;
  ring: array[0..N - 1] of integer;
  head, tail: integer;

procedure doWait(p: integer);
begin
  count := count - 1;
  if count < 0 then
  begin
    ring[tail] := p;
    tail := (tail + 1) mod N;
    state[p] := blocked
  end
end;

procedure doSignal;
begin
  count := count + 1;
  if count <= 0 then
  begin
    state[ring[head]] := ready;
    head := (head + 1) mod N
  end
end;
//>>
