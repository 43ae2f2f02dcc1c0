//<< protocol
var
  taken: boolean;
  door: array[Side] of boolean;
  count: array[Side] of integer;

procedure enter(mine, theirs: Side);
begin
  while test_and_set(door[mine]) do ;
  if count[mine] = 0 then while test_and_set(taken) do ;
  count[mine] := count[mine] + 1;
  door[mine] := false
end;

procedure leave(mine: Side);
begin
  while test_and_set(door[mine]) do ;
  count[mine] := count[mine] - 1;
  if count[mine] = 0 then taken := false;
  door[mine] := false
end;
//>>
