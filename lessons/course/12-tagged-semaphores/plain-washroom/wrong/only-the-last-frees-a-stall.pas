// fails: no-deadlock
//<< door
var
  room: semaphore := 1;
  free: semaphore := Stalls;
  mutex: array[Sex] of semaphore := 1;
  count: array[Sex] of integer;

procedure enter(who: Sex);
begin
  wait(free);
  wait(mutex[who]);
  count[who] := count[who] + 1;
  if count[who] = 1 then wait(room);
  signal(mutex[who])
end;

procedure leave(who: Sex);
begin
  wait(mutex[who]);
  count[who] := count[who] - 1;
  if count[who] = 0 then begin signal(room); signal(free) end;
  signal(mutex[who])
end;
//>>
