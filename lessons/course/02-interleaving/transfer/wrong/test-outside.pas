// fails: assertions
//<< transfer
procedure transfer(amount: integer; var done: boolean);
begin
  done := current >= amount;
  if done then
    atomic begin
      current := current - amount;
      savings := savings + amount
    end
end;
//>>
