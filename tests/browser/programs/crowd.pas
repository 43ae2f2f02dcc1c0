program crowd;
const workers = 50;
var
  seats: semaphore := 5;
  till: semaphore := 1;
  served, k: integer;

procedure guest(who: integer);
begin
  while true do
  begin
    wait(seats);
    wait(till);
    served := served + 1;
    signal(till);
    signal(seats)
  end
end;

begin
  cobegin
    for k := 1 to workers do guest(k)
  coend
end.
