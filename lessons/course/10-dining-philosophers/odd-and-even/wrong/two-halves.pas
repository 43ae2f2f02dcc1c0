// fails: assertions
//<< choice
function leftFirst(me: integer): boolean;
begin
  leftFirst := me < N div 2
end;
//>>
