//<< buffer
var
  queue: array[1..Size] of integer;
  length: integer;
  mutex: semaphore := 1;
  free: semaphore := Size;
  filled: semaphore := 0;

procedure put(item: integer);
begin
  wait(free);
  wait(mutex);
  length := length + 1;
  queue[length] := item;
  signal(mutex);
  signal(filled)
end;

procedure take(var item: integer);
var k: integer;
begin
  wait(filled);
  wait(mutex);
  item := queue[1];
  for k := 2 to length do queue[k - 1] := queue[k];
  length := length - 1;
  signal(mutex);
  signal(free)
end;
//>>
