program exclusion;
var
  mutex: semaphore := 1;
  n: integer;

procedure worker(who: integer);
begin
  wait(mutex);
  n := n + 1;
  signal(mutex)
end;

begin
  cobegin worker(1); worker(2) coend;
  assert(n = 2);
  writeln(n)
end.
