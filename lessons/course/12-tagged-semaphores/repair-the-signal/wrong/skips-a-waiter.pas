// fails: assertions
//<< release
procedure release;
var k: integer;
begin
  free := free + 1;
  if (free = Units) and (waiting > 0) then current := waiterTag(1);
  k := 1;
  while (free > 0) and (k <= waiting) do
    if waiterTag(k) = current then
    begin
      free := free - 1;
      wake(k);
      k := k + 1
    end
    else
      k := k + 1
end;
//>>
