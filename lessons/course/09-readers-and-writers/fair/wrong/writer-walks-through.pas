// fails: no-starvation
//<< lock
var
  mutex, room, turnstile: semaphore := 1;
  reading: integer;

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

procedure startWrite;
begin
  wait(turnstile);
  signal(turnstile);
  wait(room)
end;

procedure endWrite;
begin
  signal(room)
end;
//>>
