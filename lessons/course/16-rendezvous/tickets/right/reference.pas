//<< variables
var last: integer;
//>>
//<< machine
  while true do
    accept take(var ticket: integer) do
    begin
      last := last + 1;
      ticket := last
    end
//>>
