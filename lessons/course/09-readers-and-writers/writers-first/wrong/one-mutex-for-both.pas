// fails: no-deadlock
//<< lock
var
  mutex, room,  turnstile: semaphore := 1;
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
  wait(mutex);
  writing := writing + 1;
  if writing = 1 then wait(turnstile);
  signal(mutex)
end;

procedure startWrite;
begin
  wait(room)
end;

procedure endWrite;
begin
  signal(room);
  wait(mutex);
  writing := writing - 1;
  if writing = 0 then signal(turnstile);
  signal(mutex)
end;
//>>
