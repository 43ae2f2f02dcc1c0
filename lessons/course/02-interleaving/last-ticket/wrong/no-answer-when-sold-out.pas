// fails: assertions
//<< office
var left: integer := Seats;

procedure sell(var seat: integer);
begin
  atomic
    if left > 0 then
    begin
      seat := left;
      left := left - 1
    end
end;
//>>
