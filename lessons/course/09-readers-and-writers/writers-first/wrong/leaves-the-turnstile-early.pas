// fails: assertions
//<< lock
var
  mutex, room, writerMutex, turnstile: semaphore := 1;
  reading, writing: integer;

procedure startRead;
begin
  wait(turnstile);
  signal(turnstile);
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

procedure announce;
begin
  wait(writerMutex);
  writing := writing + 1;
  if writing = 1 then wait(turnstile);
  signal(writerMutex)
end;

procedure startWrite;
begin
  wait(room)
end;

procedure endWrite;
begin
  signal(room);
  wait(writerMutex);
  writing := writing - 1;
  if writing = 0 then signal(turnstile);
  signal(writerMutex)
end;
//>>
