{ Broken (deadlock): five philosophers each pick up the left fork, and wait for the right. }
program PhilosophersDeadlock;
const N = 5;
var
  fork: array[0..N - 1] of semaphore := 1;
  i: integer;

procedure philosopher(id: integer);
begin
  while true do
  begin
    { To mend it, seat only four at a time, or have one start with the right fork. }
    wait(fork[id]);
    wait(fork[(id + 1) mod N]);
    writeln(id, ' eats');
    signal(fork[id]);
    signal(fork[(id + 1) mod N])
  end
end;

begin
  cobegin
    for i := 0 to N - 1 do philosopher(i)
  coend
end.
