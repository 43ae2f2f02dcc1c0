program SteppingDown;
const
  Readers = 1;
  Editors = 2;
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

procedure startWrite;
begin
  wait(room)
end;

procedure downgrade;
begin
  signal(room);
  startRead
end;
//>>

var
  data: section;
  author, i: integer;

procedure reader;
var round: integer;
begin
  for round := 1 to random(Rounds + 1) do
  begin
    startRead;
    critical(data, 0) begin { reads } end;
    endRead
  end
end;

procedure editor(me: integer);
var round: integer;
begin
  for round := 1 to random(Rounds + 1) do
  begin
    startWrite;
    critical(data) author := me;
    downgrade;
    critical(data, 0) assert(author = me);
    endRead
  end
end;

possible inside(data) = Readers + 1;
terminates;

begin
  cobegin
    for i := 1 to Readers do reader;
    for i := 1 to Editors do editor(i)
  coend
end.
