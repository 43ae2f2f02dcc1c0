//<< office
var requests: integer;

procedure sell(var seat: integer);
begin
  atomic begin requests := requests + 1; seat := requests end;
  if seat > Seats then seat := 0
end;
//>>
