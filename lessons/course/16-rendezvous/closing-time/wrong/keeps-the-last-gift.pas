// fails: assertions
//<< fund
  while true do
    select
      accept give(amount: integer) do total := amount
    or
      accept report(var sum: integer) do sum := total
    or
      terminate
    end
//>>
