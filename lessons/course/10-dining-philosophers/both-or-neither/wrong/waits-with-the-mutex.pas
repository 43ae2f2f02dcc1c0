// fails: no-deadlock
//<< table
var
  mutex: semaphore := 1;
  fork: array[0..N - 1] of semaphore := 1;

procedure pickUp(me: integer);
begin
  wait(mutex);
  wait(fork[me]);
  wait(fork[(me + 1) mod N]);
  signal(mutex)
end;

procedure putDown(me: integer);
begin
  signal(fork[me]);
  signal(fork[(me + 1) mod N])
end;
//>>
