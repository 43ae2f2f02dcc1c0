//<< give
procedure give(amount: integer);
begin
  atomic total := total + amount
end;
//>>
