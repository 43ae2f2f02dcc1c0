// fails: progress
//<< protocol
var
  flag: array[1..All] of boolean;
  turn: Side;

function opposed(mine: Side): boolean;
var k: integer;
begin
  for k := 1 to All do
    if ((k <= Readers) = (mine = writing)) and flag[k] then opposed := true
end;

procedure enter(me: integer; mine, theirs: Side);
begin
  flag[me] := true;
  while opposed(mine) do
    if turn = theirs then
    begin
      flag[me] := false;
      while turn = theirs do ;
      flag[me] := true
    end
end;

procedure leave(me: integer; mine, theirs: Side);
begin
  turn := theirs;
  flag[me] := false
end;
//>>
