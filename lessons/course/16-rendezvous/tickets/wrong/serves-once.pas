// fails: no-runtime-error
//<< variables
var last: integer;
//>>
//<< machine
    accept take(var ticket: integer) do
    begin
      last := last + 1;
      ticket := last
    end
//>>
