// fails: hidden, no-deadlock
//<< lock
var
  seats: semaphore := Readers;
  collecting: semaphore := 1;

procedure startRead;
begin
  wait(seats)
end;

procedure endRead;
begin
  signal(seats)
end;

procedure startWrite;
var k: integer;
begin
  for k := 1 to Readers do wait(seats)
end;

procedure endWrite;
var k: integer;
begin
  for k := 1 to Readers do signal(seats)
end;
//>>
