// fails: hidden, no-deadlock
//<< hatch
var hatch: integer;

procedure put(dish: integer);
begin
  while hatch <> 0 do ;
  hatch := dish
end;

procedure take(var dish: integer);
begin
  while hatch = 0 do ;
  dish := hatch;
  hatch := 0
end;
//>>
