// fails: no-deadlock
//<< region
var
  mutex: semaphore := 1;
  bell: array[0..N - 1] of semaphore := 0;
  asleep: array[0..N - 1] of boolean;

procedure enter(me: integer);
begin
  wait(mutex)
end;

procedure retry(me: integer);
begin
  asleep[me] := true;
  signal(mutex);
  wait(bell[me]);
  wait(mutex)
end;

procedure leave(me: integer);
var next: integer;
begin
  next := (me + 1) mod N;
  if asleep[next] then
  begin
    asleep[next] := false;
    signal(bell[next])
  end;
  signal(mutex)
end;
//>>
