// fails: assertions
//<< table
var
  taken, asleep: array[0..N - 1] of boolean;
  mutex: semaphore := 1;
  bell: array[0..N - 1] of semaphore := 0;

procedure pickUp(me: integer);
begin
  wait(mutex);
  if taken[me] or taken[(me + 1) mod N] then
  begin
    asleep[me] := true;
    signal(mutex);
    wait(bell[me]);
    wait(mutex)
  end;
  taken[me] := true;
  taken[(me + 1) mod N] := true;
  signal(mutex)
end;

procedure putDown(me: integer);
var k: integer;
begin
  wait(mutex);
  taken[me] := false;
  taken[(me + 1) mod N] := false;
  for k := 0 to N - 1 do
    if asleep[k] then
    begin
      asleep[k] := false;
      signal(bell[k])
    end;
  signal(mutex)
end;
//>>
