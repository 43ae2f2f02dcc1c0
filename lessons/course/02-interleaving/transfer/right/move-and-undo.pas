//<< transfer
atomic procedure transfer(amount: integer; var done: boolean);
begin
  current := current - amount;
  done := current >= 0;
  if done then savings := savings + amount else current := current + amount
end;
//>>
