// fails: mutual-exclusion
//<< protocol
var
  locked: boolean;
  count: array[Side] of integer;

procedure enter(mine, theirs: Side);
begin
  while count[theirs] > 0 do ;
  while test_and_set(locked) do ;
  count[mine] := count[mine] + 1;
  locked := false
end;

procedure leave(mine: Side);
begin
  while test_and_set(locked) do ;
  count[mine] := count[mine] - 1;
  locked := false
end;
//>>
