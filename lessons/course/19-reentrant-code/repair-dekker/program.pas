program RepairDekker;
const
  Readers = 2;
  Writers = 2;
  All = Readers + Writers;
type Side = (reading, writing);

//<< protocol
var
  flag: array[0..All] of boolean;
  turn: Side;

function flagOf(me: integer): integer;
begin
  if me <= Readers then flagOf := 0 else flagOf := me
end;

function opposed(mine: Side): boolean;
var k: integer;
begin
  opposed := false;
  if mine = writing then
    opposed := flag[0]
  else
    for k := Readers + 1 to All do
      if flag[k] then opposed := true
end;

procedure enter(me: integer; mine, theirs: Side);
begin
  flag[flagOf(me)] := true;
  while opposed(mine) do
    if turn = theirs then
    begin
      flag[flagOf(me)] := false;
      while turn = theirs do ;
      flag[flagOf(me)] := true
    end
end;

procedure leave(me: integer; mine, theirs: Side);
begin
  turn := theirs;
  flag[flagOf(me)] := false
end;
//>>

var
  table: section;
  team: array[Side] of section;
  i: integer;

procedure caller(me: integer; mine, theirs: Side);
begin
  while true do
  begin
    noncritical;
    enter(me, mine, theirs);
    critical(table, mine) critical(team[mine], mine) begin end;
    trying;
    leave(me, mine, theirs);
    progress
  end
end;

possible inside(team[reading]) = Readers;
possible inside(team[writing]) = Writers;

begin
  cobegin
    for i := 1 to Readers do caller(i, reading, writing);
    for i := Readers + 1 to All do caller(i, writing, reading)
  coend
end.
