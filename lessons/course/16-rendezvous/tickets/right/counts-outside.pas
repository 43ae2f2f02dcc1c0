//<< variables
var next: integer;
//>>
//<< machine
  for next := 1 to maxint do
    select
      accept take(var ticket: integer) do ticket := next
    or
      terminate
    end
//>>
