// fails: assertions
//<< barrier
var
  mutex: semaphore := 1;
  gate: semaphore := 0;
  arrived: integer;

procedure meet(me: integer);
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
//>>
