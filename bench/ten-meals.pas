program tenmeals;
{ Five philosophers who each eat ten times, and print. }
var
  fork: array[0..4] of semaphore := 1;
  seats: semaphore := 4;
  k: integer;

procedure philosopher(i: integer);
var meal: integer;
begin
  for meal := 1 to 10 do
  begin
    writeln(i, ' thinks');
    wait(seats);
    wait(fork[i]);
    wait(fork[(i + 1) mod 5]);
    writeln(i, ' eats meal ', meal);
    signal(fork[(i + 1) mod 5]);
    signal(fork[i]);
    signal(seats)
  end
end;

begin
  cobegin for k := 0 to 4 do philosopher(k) coend
end.
