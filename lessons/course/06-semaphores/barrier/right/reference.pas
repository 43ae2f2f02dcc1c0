//<< barrier
var
  mutex: semaphore := 1;
  outer, inner: semaphore := 0;
  arrived: integer;

procedure pass(var gate: semaphore);
var k: integer;
begin
  wait(mutex);
  arrived := arrived + 1;
  if arrived = N then
  begin
    arrived := 0;
    for k := 1 to N do signal(gate)
  end;
  signal(mutex);
  wait(gate)
end;

procedure meet(me: integer);
begin
  pass(outer);
  pass(inner)
end;
//>>
