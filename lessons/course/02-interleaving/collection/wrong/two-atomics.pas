// fails: assertions
//<< give
procedure give(amount: integer);
var seen: integer;
begin
  atomic seen := total;
  atomic total := seen + amount
end;
//>>
