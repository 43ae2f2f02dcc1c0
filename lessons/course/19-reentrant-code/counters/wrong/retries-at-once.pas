// fails: progress
//<< protocol
var
  locked: boolean;
  count: array[Side] of integer;

procedure enter(mine, theirs: Side);
var joined: boolean;
begin
  repeat
    while test_and_set(locked) do ;
    joined := count[theirs] = 0;
    if joined then count[mine] := count[mine] + 1;
    locked := false
  until joined
end;

procedure leave(mine: Side);
begin
  while test_and_set(locked) do ;
  count[mine] := count[mine] - 1;
  locked := false
end;
//>>
