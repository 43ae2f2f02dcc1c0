program OddAndEven;
const N = 5;

//<< choice
function leftFirst(me: integer): boolean;
begin
  leftFirst := me <> N - 1
end;
//>>

var
  fork: array[0..N - 1] of semaphore := 1;
  reaching, i: integer;

procedure dine(var first, second: semaphore);
begin
  wait(first);
  atomic begin reaching := reaching + 1; assert(reaching <= (N + 1) div 2) end;
  wait(second);
  atomic reaching := reaching - 1;
  { eats }
  signal(first);
  signal(second)
end;

procedure philosopher(me: integer);
begin
  if leftFirst(me) then dine(fork[me], fork[(me + 1) mod N])
  else dine(fork[(me + 1) mod N], fork[me])
end;

terminates;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
