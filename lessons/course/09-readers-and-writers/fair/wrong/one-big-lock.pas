// fails: possible
//<< lock
var
  seats: semaphore := 1;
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
  for k := 1 to 1 do wait(seats);
  signal(collecting)
end;

procedure endWrite;
var k: integer;
begin
  for k := 1 to 1 do signal(seats)
end;
//>>
