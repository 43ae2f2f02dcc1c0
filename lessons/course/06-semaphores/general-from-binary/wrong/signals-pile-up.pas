// fails: no-runtime-error
//<< semaphore
var
  count: integer := Units;
  mutex: binarysem := 1;
  asleep: binarysem := 0;

procedure take;
begin
  wait(mutex);
  count := count - 1;
  if count < 0 then
  begin
    signal(mutex);
    wait(asleep)
  end
  else signal(mutex)
end;

procedure give;
begin
  wait(mutex);
  count := count + 1;
  if count <= 0 then signal(asleep);
  signal(mutex)
end;
//>>
