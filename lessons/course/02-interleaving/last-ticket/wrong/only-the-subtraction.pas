// fails: assertions
//<< office
var left: integer := Seats;

procedure sell(var seat: integer);
begin
  seat := left;
  if seat > 0 then atomic left := left - 1
end;
//>>
