// fails: assertions
//<< transfer
procedure transfer(amount: integer; var done: boolean);
begin
  atomic begin
    if current >= amount then
    begin
      done := true;
      current := current - amount;
      savings := savings + amount
    end
  end
end;
//>>
