// fails: hidden, assertions
//<< locks
var mutex: array[1..Accounts] of semaphore := 1;

procedure lockBoth(source, target: integer);
begin
  if source < target then
  begin
    wait(mutex[source]);
    wait(mutex[target])
  end
  else
  begin
    wait(mutex[target]);
    if source <> target then wait(mutex[source])
  end
end;

procedure unlockBoth(source, target: integer);
begin
  signal(mutex[source]);
  signal(mutex[target])
end;
//>>
