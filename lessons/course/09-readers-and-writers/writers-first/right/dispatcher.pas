//<< lock
var
  mutex, door: semaphore := 1;
  mayRead, mayWrite: semaphore := 0;
  reading, heldReaders, heldWriters: integer;
  writing: boolean;

procedure dispatch;
begin
  if not writing and (reading = 0) and (heldWriters > 0) then
  begin
    heldWriters := heldWriters - 1;
    writing := true;
    signal(mayWrite)
  end;
  while not writing and (heldWriters = 0) and (heldReaders > 0) do
  begin
    heldReaders := heldReaders - 1;
    reading := reading + 1;
    signal(mayRead)
  end;
  signal(mutex)
end;

procedure startRead;
begin
  wait(door);
  wait(mutex);
  heldReaders := heldReaders + 1;
  dispatch;
  wait(mayRead);
  signal(door)
end;

procedure endRead;
begin
  wait(mutex);
  reading := reading - 1;
  dispatch
end;

procedure announce;
begin
  wait(mutex);
  heldWriters := heldWriters + 1;
  dispatch
end;

procedure startWrite;
begin
  wait(mayWrite)
end;

procedure endWrite;
begin
  wait(mutex);
  writing := false;
  dispatch
end;
//>>
