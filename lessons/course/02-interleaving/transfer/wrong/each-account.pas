// fails: assertions
//<< transfer
procedure transfer(amount: integer; var done: boolean);
begin
  atomic begin
    done := current >= amount;
    if done then current := current - amount
  end;
  if done then atomic savings := savings + amount
end;
//>>
