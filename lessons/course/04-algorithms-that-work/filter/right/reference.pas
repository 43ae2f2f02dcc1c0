//<< lock
var
  level: array[1..N] of integer;
  last: array[1..N - 1] of integer;

function rivalAt(room, me: integer): boolean;
var other: integer;
begin
  rivalAt := false;
  for other := 1 to N do
    if (other <> me) and (level[other] >= room) then rivalAt := true
end;

procedure enter(me: integer);
var room: integer;
begin
  for room := 1 to N - 1 do
  begin
    level[me] := room;
    last[room] := me;
    while (last[room] = me) and rivalAt(room, me) do
  end
end;

procedure leave(me: integer);
begin
  level[me] := 0
end;
//>>
