//<< choose
function choose: integer;
var list: array[1..N] of integer; count, p: integer;
begin
  for p := 1 to N do
    if ready[p] then
    begin
      count := count + 1;
      list[count] := p
    end;
  if count = 0 then choose := 0 else choose := list[1 + random(count)]
end;
//>>
