// fails: assertions
//<< office
procedure sell(var seat: integer);
begin
  seat := 0
end;
//>>
