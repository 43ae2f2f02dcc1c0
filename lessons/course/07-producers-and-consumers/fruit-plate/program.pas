program FruitPlate;
const
  Room = 1;
  Pieces = 2;
type Fruit = (apple, orange);
var
  plate: array[Fruit] of integer;
  eaten: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure parent(kind: Fruit; howMany: integer);
var n: integer;
begin
  for n := 1 to howMany do
  begin
    //<< before putting
    { Before putting. }
    //>>
    atomic plate[kind] := plate[kind] + 1;
    //<< after putting
    { After putting. }
    //>>
  end
end;

procedure child(kind: Fruit; howMany: integer);
var n: integer;
begin
  for n := 1 to howMany do
  begin
    //<< before taking
    { Before taking. }
    //>>
    atomic
    begin
      assert(plate[kind] > 0);
      plate[kind] := plate[kind] - 1;
      eaten := eaten + 1
    end;
    //<< after taking
    { After taking. }
    //>>
  end
end;

invariant plate[apple] + plate[orange] <= Room;
possible (plate[apple] = Room) and (eaten = 0);
possible (plate[orange] = Room) and (eaten = 0);
terminates;

begin
  cobegin
    parent(apple, Pieces); parent(orange, Pieces);
    child(apple, Pieces); child(orange, Pieces)
  coend;
  { On a full plate, taking one piece makes room for one more. }
  parent(apple, Room);
  cobegin parent(orange, 1); child(apple, 1) coend
end.
