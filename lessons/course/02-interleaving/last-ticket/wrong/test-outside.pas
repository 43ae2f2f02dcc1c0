// fails: hidden
//<< office
var left: integer := Seats;

procedure sell(var seat: integer);
begin
  if left > 0 then
    atomic begin seat := left; left := left - 1 end
  else
    seat := 0
end;
//>>
