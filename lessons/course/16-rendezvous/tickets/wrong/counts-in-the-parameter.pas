// fails: assertions
//<< machine
  while true do
    accept take(var ticket: integer) do ticket := ticket + 1
//>>
