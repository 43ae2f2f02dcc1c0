//<< hatch
var hatch: integer; full: boolean;

procedure put(dish: integer);
begin
  while full do ;
  hatch := dish;
  full := true
end;

procedure take(var dish: integer);
begin
  while not full do ;
  dish := hatch;
  full := false
end;
//>>
