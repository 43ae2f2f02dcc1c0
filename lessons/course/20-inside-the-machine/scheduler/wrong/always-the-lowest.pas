// fails: possible
//<< choose
function choose: integer;
var p: integer;
begin
  choose := 0;
  for p := N downto 1 do
    if ready[p] then choose := p
end;
//>>
