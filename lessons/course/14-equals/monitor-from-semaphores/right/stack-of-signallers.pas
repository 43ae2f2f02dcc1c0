//<< monitor
var
  level: array[0..20] of semaphore := 0;
  queue: array[1..Teams] of semaphore := 0;
  door: semaphore := 1;
  depth: integer;
  inQueue: array[1..Teams] of integer;

procedure enter;
begin
  wait(door)
end;

procedure leave;
begin
  if depth = 0 then signal(door)
  else
  begin
    depth := depth - 1;
    signal(level[depth])
  end
end;

procedure await(c: integer);
begin
  inQueue[c] := inQueue[c] + 1;
  leave;
  wait(queue[c])
end;

procedure notify(c: integer);
var mine: integer;
begin
  if inQueue[c] > 0 then
  begin
    inQueue[c] := inQueue[c] - 1;
    mine := depth;
    depth := depth + 1;
    signal(queue[c]);
    wait(level[mine])
  end
end;
//>>
