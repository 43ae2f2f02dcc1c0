// fails: hidden, assertions
//<< choice
function leftFirst(me: integer): boolean;
begin
  leftFirst := (me = 1) or (me = 3)
end;
//>>
