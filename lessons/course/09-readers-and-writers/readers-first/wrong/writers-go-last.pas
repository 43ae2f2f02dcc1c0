// fails: no-deadlock
//<< lock
var
  room: semaphore := 1;
  reads: semaphore := 0;
  over: boolean;

procedure startRead; begin end;
procedure endRead; begin signal(reads) end;

procedure startWrite;
var k: integer;
begin
  wait(room);
  if not over then
    for k := 1 to Readers * Rounds do wait(reads);
  over := true
end;

procedure endWrite; begin signal(room) end;
//>>
