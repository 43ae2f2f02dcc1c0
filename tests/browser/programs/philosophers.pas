program philosophers;
{ Each takes the left fork, then the right. Can they all go hungry? }
const seats = 4;
var
  fork: array[0..3] of semaphore;
  k: integer;

procedure diner(i: integer);
begin
  while true do
  begin
    wait(fork[i]);
    wait(fork[(i + 1) mod seats]);
    { eat }
    signal(fork[(i + 1) mod seats]);
    signal(fork[i])
  end
end;

begin
  for k := 0 to seats - 1 do
    initialsem(fork[k], 1);
  cobegin
    for k := 0 to seats - 1 do diner(k)
  coend
end.
