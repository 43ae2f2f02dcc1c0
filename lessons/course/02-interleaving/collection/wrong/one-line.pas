// fails: assertions
//<< give
procedure give(amount: integer);
begin
  total := total + amount
end;
//>>
