// fails: no-deadlock
//<< semaphore
var
  count: integer := Units;
  mutex, gate: binarysem := 1;
  closed: boolean;

procedure take;
begin
  wait(gate);
  wait(mutex);
  count := count - 1;
  if count > 0 then signal(gate) else closed := true;
  signal(mutex)
end;

procedure give;
begin
  wait(mutex);
  count := count + 1;
  if closed and (count = Units) then begin closed := false; signal(gate) end;
  signal(mutex)
end;
//>>
