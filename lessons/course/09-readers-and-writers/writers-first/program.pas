program WritersFirst;
const
  Readers = 2;
  Writers = 2;
  Rounds = 1;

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

procedure announce;
begin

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
  announcing, announced, written, i: integer;
  writerIsNext: boolean;

procedure work;
begin
  if random(2) = 1 then
    while announcing > 0 do { stays until all announcements are made }
end;

procedure reader;
var round, ahead: integer;
begin
  for round := 1 to random(Rounds + 1) do
  begin
    ahead := announced;
    startRead;
    critical(data, 0)
    begin
      atomic assert((written >= ahead) and not writerIsNext);
      work
    end;
    endRead
  end
end;

procedure writer;
var round: integer;
begin
  for round := 1 to random(Rounds + 1) do
  begin
    atomic announcing := announcing + 1;
    announce;
    atomic begin announcing := announcing - 1; announced := announced + 1 end;
    startWrite;
    critical(data)
    begin
      work;
      atomic begin written := written + 1; writerIsNext := announced > written end
    end;
    endWrite
  end
end;

possible inside(data) = Readers;
terminates;

begin
  cobegin
    for i := 1 to Readers do reader;
    for i := 1 to Writers do writer
  coend
end.
