//<< variables
var total, gift: integer;
//>>
//<< fund
  repeat
    pri select
      accept report(var sum: integer) do sum := total
    or
      accept give(amount: integer) do gift := amount;
      total := total + gift
    or
      terminate
    end
  forever
//>>
