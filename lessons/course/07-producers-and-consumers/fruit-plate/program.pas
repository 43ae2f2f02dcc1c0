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

procedure parent(kind: Fruit);
var n: integer;
begin
  for n := 1 to Pieces do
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

procedure child(kind: Fruit);
var n: integer;
begin
  for n := 1 to Pieces do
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
  cobegin parent(apple); parent(orange); child(apple); child(orange) coend
end.
