// fails: assertions
//<< buffer
var
  access: semaphore := 1;
  full: semaphore := Size;
  empty: semaphore := Size;

procedure put;
begin
  wait(full);
  wait(access);
  store;
  signal(access);
  signal(full)
end;

procedure take;
begin
  wait(empty);
  wait(access);
  fetch;
  signal(access);
  signal(full)
end;
//>>
