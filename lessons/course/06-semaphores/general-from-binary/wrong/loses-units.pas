// fails: no-deadlock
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
  if count = 0 then begin count := 1; signal(gate) end;
  signal(mutex)
end;
//>>
