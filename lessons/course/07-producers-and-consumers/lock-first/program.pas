program LockFirst;
var
  slot: integer;
  mutex, free: semaphore := 1;
  filled: semaphore := 0;

procedure producer;
begin
  wait(mutex);
  wait(free);
  slot := 7;
  signal(mutex);
  signal(filled)
end;

procedure consumer;
begin
  wait(mutex);
  wait(filled);
  writeln(slot);
  signal(mutex);
  signal(free)
end;

begin
  cobegin producer; consumer coend
end.
