program Fair;
const
  Readers = 2;
  Writers = 1;

//<< lock
var
  mutex, room: semaphore := 1;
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

procedure endWrite;
begin
  signal(room)
end;
//>>

var
  data: section;
  i: integer;

procedure reader;
begin
  while true do
  begin
    noncritical;
    startRead;
    critical(data, 0) begin { reads } end;
    trying;
    endRead;
    progress
  end
end;

procedure writer;
begin
  while true do
  begin
    noncritical;
    startWrite;
    critical(data) begin { writes } end;
    trying;
    endWrite;
    progress
  end
end;

possible inside(data) = Readers;

begin
  cobegin
    for i := 1 to Readers do reader;
    for i := 1 to Writers do writer
  coend
end.
