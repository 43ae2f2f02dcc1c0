// fails: assertions
//<< transfer
procedure transfer(amount: integer; var done: boolean);
begin
  done := false
end;
//>>
