// fails: no-deadlock
//<< door
var
  room: semaphore := 1;
  free: semaphore := Stalls;
  mutex: semaphore := 1;
  count: array[Sex] of integer;

procedure enter(who: Sex);
begin
  wait(mutex);
  count[who] := count[who] + 1;
  if count[who] = 1 then wait(room);
  signal(mutex);
  wait(free)
end;

procedure leave(who: Sex);
begin
  signal(free);
  wait(mutex);
  count[who] := count[who] - 1;
  if count[who] = 0 then signal(room);
  signal(mutex)
end;
//>>
