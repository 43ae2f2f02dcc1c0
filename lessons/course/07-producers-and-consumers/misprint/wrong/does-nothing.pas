// fails: assertions
//<< buffer
var
  access: semaphore := 1;
  full: semaphore := Size;
  empty: semaphore := 0;

procedure put;
begin
  wait(full);
  wait(access);
  signal(access);
  signal(empty)
end;

procedure take;
begin
  wait(empty);
  wait(access);
  signal(access);
  signal(full)
end;
//>>
