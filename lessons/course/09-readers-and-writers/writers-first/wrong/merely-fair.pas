// fails: no-deadlock
//<< lock
var
  mutex, room, writerMutex, turnstile: semaphore := 1;
  reading, writing: integer;

procedure startRead;
begin
  wait(turnstile);
  wait(mutex);
  reading := reading + 1;
  if reading = 1 then wait(room);
  signal(mutex);
  signal(turnstile)
end;

procedure endRead;
begin
  wait(mutex);
  reading := reading - 1;
  if reading = 0 then signal(room);
  signal(mutex)
end;

procedure announce;
begin
  wait(turnstile)
end;

procedure startWrite;
begin
  wait(room)
end;

procedure endWrite;
begin
  signal(room);
  signal(turnstile)
end;
//>>
