//<< transfer
procedure transfer(amount: integer; var done: boolean);
begin
  atomic begin
    done := current >= amount;
    if done then
    begin
      current := current - amount;
      savings := savings + amount
    end
  end
end;
//>>
