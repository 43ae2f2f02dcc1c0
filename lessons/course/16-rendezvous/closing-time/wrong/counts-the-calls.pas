// fails: hidden
//<< variables
var total, gift, calls: integer;
//>>
//<< fund
  for calls := 1 to 10 do
    pri select
      accept report(var sum: integer) do sum := total
    or
      accept give(amount: integer) do gift := amount;
      total := total + gift
    or
      terminate
    end
//>>
