{ The AND semaphore: a philosopher takes both forks at once, or neither. }
program PhilosophersBothForks;
const N = 5;
var
  fork: array[0..N - 1] of semaphore := 1;
  table: section := 2; { five forks feed at most two }
  i: integer;

possible inside(table) = 2;

procedure philosopher(id: integer);
begin
  while true do
  begin
    { Nobody holds one fork while waiting for another, so there is no deadlock.
      Put `noncritical;` here to ask whether anyone can starve. }
    wait(fork[id], fork[(id + 1) mod N]);
    critical(table) writeln(id, ' eats');
    signal(fork[id], fork[(id + 1) mod N])
  end
end;

begin
  cobegin
    for i := 0 to N - 1 do philosopher(i)
  coend
end.
