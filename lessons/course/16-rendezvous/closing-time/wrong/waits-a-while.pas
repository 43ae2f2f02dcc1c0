// fails: no-runtime-error
//<< fund
  while total >= 0 do
    select
      accept give(amount: integer) do total := total + amount
    or
      accept report(var sum: integer) do sum := total
    or
      timeout 1000;
      total := -1
    end
//>>
