// fails: progress
//<< lock
var
  level: array[1..N] of integer;
  last: array[1..N - 1] of integer;

procedure enter(me: integer);
var room, other: integer;
begin
  for room := 1 to N - 1 do
  begin
    level[me] := room;
    last[room] := me;
    for other := 1 to N do
      while (level[other] >= room) and (last[room] = me) do
  end
end;

procedure leave(me: integer);
begin
  level[me] := 0
end;
//>>
