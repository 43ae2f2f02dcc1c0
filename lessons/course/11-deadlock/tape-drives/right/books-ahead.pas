//<< declarations
var
  mutex: semaphore := 1;
  returned: semaphore := 0;
  unbooked: integer := Drives;
  sleepers: integer;
//>>
//<< before collecting
  wait(mutex);
  while unbooked < need do
  begin
    sleepers := sleepers + 1;
    signal(mutex);
    wait(returned);
    wait(mutex)
  end;
  unbooked := unbooked - need;
  signal(mutex);
//>>
//<< after returning
  wait(mutex);
  unbooked := unbooked + need;
  while sleepers > 0 do
  begin
    sleepers := sleepers - 1;
    signal(returned)
  end;
  signal(mutex);
//>>
