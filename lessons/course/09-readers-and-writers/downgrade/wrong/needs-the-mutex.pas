// fails: no-deadlock
//<< lock
var
  mutex, room, turnstile: semaphore := 1;
  reading: integer;

procedure startRead;
begin
  wait(mutex);
  reading := reading + 1;
  if reading = 1 then wait(room);
  signal(mutex)
end;

procedure endRead;
begin
  wait(mutex);
  reading := reading - 1;
  if reading = 0 then signal(room);
  signal(mutex)
end;

procedure startWrite;
begin
  wait(room)
end;

procedure downgrade;
begin
  wait(mutex);
  reading := reading + 1;
  signal(mutex)
end;
//>>
