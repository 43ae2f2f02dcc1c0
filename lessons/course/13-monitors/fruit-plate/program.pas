program FruitPlate;
const Helpings = 2;
type Fruit = (nothing, apple, orange);

monitor table;
var plate: Fruit;

  //<< declarations
  { Declare your conditions here. }
  //>>

  procedure put(kind: Fruit);
  begin
    //<< before-put
    { Before putting. }
    //>>
    assert(plate = nothing);
    plate := kind;
    //<< after-put
    { After putting. }
    //>>
  end;

  procedure take(kind: Fruit);
  begin
    //<< before-take
    { Before taking. }
    //>>
    assert(plate = kind);
    plate := nothing;
    //<< after-take
    { After taking. }
    //>>
  end;
end;

procedure parent(kind: Fruit);
var k: integer;
begin
  for k := 1 to Helpings do table.put(kind)
end;

procedure child(kind: Fruit);
var k: integer;
begin
  for k := 1 to Helpings do table.take(kind)
end;

terminates;

begin
  cobegin parent(apple); parent(orange); child(apple); child(orange) coend
end.
