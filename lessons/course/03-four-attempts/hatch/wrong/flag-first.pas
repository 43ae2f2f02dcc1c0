// fails: assertions
//<< hatch
var hatch: integer; full: boolean;

procedure put(dish: integer);
begin
  while full do ;
  full := true;
  hatch := dish
end;

procedure take(var dish: integer);
begin
  while not full do ;
  dish := hatch;
  full := false
end;
//>>
