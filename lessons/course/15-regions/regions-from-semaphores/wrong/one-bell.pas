// fails: assertions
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
  wait(bell[0]);
  wait(mutex)
end;

procedure leave(me: integer);
var k: integer;
begin
  for k := 0 to N - 1 do
    if asleep[k] then
    begin
      asleep[k] := false;
      signal(bell[0])
    end;
  signal(mutex)
end;
//>>
