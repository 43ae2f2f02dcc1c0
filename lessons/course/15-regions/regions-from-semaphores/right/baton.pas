//<< region
var
  mutex: semaphore := 1;
  bell: array[0..N - 1] of semaphore := 0;
  state: array[0..N - 1] of (awake, tested, due);

procedure passBaton;
var k, next: integer;
begin
  next := -1;
  for k := 0 to N - 1 do
    if state[k] = due then next := k;
  if next < 0 then signal(mutex) else signal(bell[next])
end;

procedure enter(me: integer);
begin
  wait(mutex)
end;

procedure retry(me: integer);
begin
  state[me] := tested;
  passBaton;
  wait(bell[me]);
  state[me] := awake
end;

procedure leave(me: integer);
var k: integer;
begin
  for k := 0 to N - 1 do
    if state[k] = tested then state[k] := due;
  passBaton
end;
//>>
