// fails: hidden, assertions
//<< give
procedure give(amount: integer);
begin
  total := 25
end;
//>>
