// fails: rules
//<< semaphore
var free: semaphore := Units;

procedure take;
begin
  wait(free)
end;

procedure give;
begin
  signal(free)
end;
//>>
