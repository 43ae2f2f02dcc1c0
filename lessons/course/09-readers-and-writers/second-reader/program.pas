program SecondReader;
var
  data: section;
  mutex, room: semaphore := 1;
  reading: integer;

procedure reader;
var first: boolean;
begin
  wait(mutex);
  reading := reading + 1;
  first := reading = 1;
  signal(mutex);
  if first then wait(room);
  critical(data, 0) writeln('reading');
  wait(mutex);
  reading := reading - 1;
  if reading = 0 then signal(room);
  signal(mutex)
end;

procedure writer;
begin
  wait(room);
  critical(data) writeln('writing');
  signal(room)
end;

begin
  cobegin reader; reader; writer coend
end.
