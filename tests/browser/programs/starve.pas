program starve;
{$semaphores weak}
var lock: semaphore := 1;

procedure worker(who: integer);
begin
  while true do
  begin
    noncritical;
    wait(lock);
    critical begin end;
    signal(lock)
  end
end;

begin
  cobegin worker(1); worker(2); worker(3) coend
end.
