//<< hatch
var hatch, puts, takes: integer;

procedure put(dish: integer);
begin
  hatch := dish;
  puts := puts + 1;
  repeat until takes = puts
end;

procedure take(var dish: integer);
begin
  repeat until puts > takes;
  dish := hatch;
  takes := takes + 1
end;
//>>
