// fails: no-deadlock
//<< fund
  while true do
    select
      accept give(amount: integer) do total := total + amount
    or
      accept report(var sum: integer) do sum := total
    end
//>>
