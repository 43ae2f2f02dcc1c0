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
  signal(empty);
  signal(access)
end;

procedure take;
begin
  wait(empty);
  wait(access);
  fetch;
  signal(full);
  signal(access)
end;
//>>
