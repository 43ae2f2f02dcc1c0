// fails: no-deadlock
//<< buffer
var
  access: semaphore := 1;
  full: semaphore := Size;
  empty: semaphore := 0;

procedure put;
begin
  wait(full);
  wait(access);
  store;
  signal(access);
  signal(empty)
end;

procedure take;
begin
  wait(empty);
  wait(access);
  fetch;
  signal(access);
  if full = 0 then signal(full)
end;
//>>
