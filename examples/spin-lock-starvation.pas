{ Broken (starvation): a test-and-set lock is safe, but one process can lose every race for it. }
program SpinLockStarvation;
var lock: boolean;

procedure worker(id: integer);
begin
  while true do
  begin
    noncritical;
    { The lock does not remember who came first. Compare the ticket lock. }
    while test_and_set(lock) do ;
    critical writeln(id, ' is inside');
    lock := false
  end
end;

begin
  cobegin worker(1); worker(2) coend
end.
