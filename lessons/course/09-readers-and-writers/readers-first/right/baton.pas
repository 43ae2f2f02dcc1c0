//<< lock
var
  mutex: semaphore := 1;
  mayRead, mayWrite: semaphore := 0;
  reading, heldReaders, heldWriters: integer;
  writing: boolean;

procedure passOn;
begin
  if not writing and (heldReaders > 0) then signal(mayRead)
  else if not writing and (reading = 0) and (heldWriters > 0) then signal(mayWrite)
  else signal(mutex)
end;

procedure hold(var count: integer; var gate: semaphore);
begin
  count := count + 1;
  signal(mutex);
  wait(gate);
  count := count - 1
end;

procedure startRead;
begin
  wait(mutex);
  if writing then hold(heldReaders, mayRead);
  reading := reading + 1;
  passOn
end;

procedure endRead;
begin
  wait(mutex);
  reading := reading - 1;
  passOn
end;

procedure startWrite;
begin
  wait(mutex);
  if writing or (reading > 0) then hold(heldWriters, mayWrite);
  writing := true;
  passOn
end;

procedure endWrite;
begin
  wait(mutex);
  writing := false;
  passOn
end;
//>>
