// fails: hidden, assertions
//<< instructions
var
  count: integer := Units;
  queue: array[1..N] of integer;
  length: integer;

procedure doWait(p: integer);
begin
  if count > 0 then
    count := count - 1
  else
  begin
    length := length + 1;
    queue[length] := p;
    state[p] := blocked
  end
end;

procedure doSignal;
var k: integer;
begin
  if length = 0 then
    count := 1
  else
  begin
    state[queue[1]] := ready;
    for k := 2 to length do queue[k - 1] := queue[k];
    length := length - 1
  end
end;
//>>
