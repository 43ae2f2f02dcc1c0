// fails: mutual-exclusion
//<< lock
var
  mutex, room: semaphore := 1;
  reading: integer;

procedure startRead;
begin
  reading := reading + 1;
  if reading = 1 then wait(room)
end;

procedure endRead;
begin
  reading := reading - 1;
  if reading = 0 then signal(room)
end;

procedure startWrite;
begin
  wait(room)
end;

procedure endWrite;
begin
  signal(room)
end;
//>>
