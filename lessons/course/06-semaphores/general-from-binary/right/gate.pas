//<< semaphore
var
  count: integer := Units;
  mutex, gate: binarysem := 1;

procedure take;
begin
  wait(gate);
  wait(mutex);
  count := count - 1;
  if count > 0 then signal(gate);
  signal(mutex)
end;

procedure give;
begin
  wait(mutex);
  count := count + 1;
  if count = 1 then signal(gate);
  signal(mutex)
end;
//>>
