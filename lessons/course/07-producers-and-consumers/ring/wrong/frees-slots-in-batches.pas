// fails: no-deadlock
//<< buffer
var
  ring: array[0..Size - 1] of integer;
  head, tail: integer;
  free: semaphore := Size;
  filled: semaphore := 0;

procedure put(item: integer);
begin
  wait(free);
  ring[tail] := item;
  tail := (tail + 1) mod Size;
  signal(filled)
end;

procedure take(var item: integer);
var k: integer;
begin
  wait(filled);
  item := ring[head];
  head := (head + 1) mod Size;
  if head = 0 then
    for k := 1 to Size do signal(free)
end;
//>>
