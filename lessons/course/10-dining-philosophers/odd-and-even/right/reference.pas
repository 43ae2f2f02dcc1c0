//<< choice
function leftFirst(me: integer): boolean;
begin
  leftFirst := odd(me)
end;
//>>
