//<< choice
function leftFirst(me: integer): boolean;
begin
  leftFirst := me mod 2 = 0
end;
//>>
