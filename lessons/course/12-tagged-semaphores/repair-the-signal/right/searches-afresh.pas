//<< release
function next: integer;
var k: integer;
begin
  next := 0;
  for k := waiting downto 1 do
    if (free = Units) or ((free > 0) and (waiterTag(k) = current)) then next := k
end;

procedure release;
var k: integer;
begin
  free := free + 1;
  k := next;
  while k > 0 do
  begin
    current := waiterTag(k);
    wake(k);
    free := free - 1;
    k := next
  end
end;
//>>
