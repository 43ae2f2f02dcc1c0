//<< locks
var
  mutex: array[1..Accounts] of semaphore := 1;
  gathering: semaphore := 1;

procedure lockBoth(source, target: integer);
begin
  wait(gathering);
  wait(mutex[source]);
  if source <> target then wait(mutex[target]);
  signal(gathering)
end;

procedure unlockBoth(source, target: integer);
begin
  signal(mutex[source]);
  if source <> target then signal(mutex[target])
end;
//>>
