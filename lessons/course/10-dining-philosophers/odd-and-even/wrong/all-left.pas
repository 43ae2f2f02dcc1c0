// fails: assertions
//<< choice
function leftFirst(me: integer): boolean;
begin
  leftFirst := true
end;
//>>
