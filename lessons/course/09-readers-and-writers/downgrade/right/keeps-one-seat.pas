//<< lock
var
  seats: semaphore := Readers + 1;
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
  wait(collecting);
  for k := 0 to Readers do wait(seats);
  signal(collecting)
end;

procedure downgrade;
var k: integer;
begin
  for k := 1 to Readers do signal(seats)
end;
//>>
