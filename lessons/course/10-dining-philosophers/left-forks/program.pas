program LeftForks;
const N = 5;
var
  fork: array[0..N - 1] of semaphore := 1;
  i: integer;

procedure philosopher(me: integer);
begin
  wait(fork[me]);
  wait(fork[(me + 1) mod N]);
  writeln(me, ' eats');
  signal(fork[me]);
  signal(fork[(me + 1) mod N])
end;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
