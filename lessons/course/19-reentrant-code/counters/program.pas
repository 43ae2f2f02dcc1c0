program Counters;
const
  Readers = 2;
  Writers = 2;
type Side = (reading, writing);

//<< protocol
var
  locked: boolean;
  count: array[Side] of integer;

procedure enter(mine, theirs: Side);
begin
  while test_and_set(locked) do
end;

procedure leave(mine: Side);
begin
  locked := false
end;
//>>

var
  table: section;
  team: array[Side] of section;
  i: integer;

procedure caller(mine, theirs: Side);
begin
  while true do
  begin
    noncritical;
    enter(mine, theirs);
    critical(table, mine) critical(team[mine], mine) begin end;
    trying;
    leave(mine);
    progress
  end
end;

possible inside(team[reading]) = Readers;
possible inside(team[writing]) = Writers;

begin
  cobegin
    for i := 1 to Readers do caller(reading, writing);
    for i := 1 to Writers do caller(writing, reading)
  coend
end.
