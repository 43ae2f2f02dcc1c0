//<< monitor
var
  door: semaphore := 1;
  urgent: semaphore := 0;
  queue: array[1..Teams] of semaphore := 0;
  inUrgent: integer;
  inQueue: array[1..Teams] of integer;

procedure enter;
begin
  wait(door)
end;

procedure leave;
begin
  if inUrgent > 0 then signal(urgent) else signal(door)
end;

procedure await(c: integer);
begin
  inQueue[c] := inQueue[c] + 1;
  leave;
  wait(queue[c]);
  inQueue[c] := inQueue[c] - 1
end;

procedure notify(c: integer);
begin
  if inQueue[c] > 0 then
  begin
    inUrgent := inUrgent + 1;
    signal(queue[c]);
    wait(urgent);
    inUrgent := inUrgent - 1
  end
end;
//>>
