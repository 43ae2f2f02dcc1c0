program Barging;
var
  door: semaphore := 1;
  filled: semaphore := 0;
  sleepers, count: integer;

procedure put;
begin
  wait(door);
  count := count + 1;
  if sleepers > 0 then
  begin
    sleepers := sleepers - 1;
    signal(filled)
  end;
  signal(door)
end;

procedure take;
begin
  wait(door);
  if count = 0 then
  begin
    sleepers := sleepers + 1;
    signal(door);
    wait(filled);
    wait(door)
  end;
  assert(count > 0);
  count := count - 1;
  signal(door)
end;

begin
  cobegin take; take; begin put; put end coend
end.
