//<< worker
procedure worker(numbers: Share);
var k, sum: integer;
begin
  sum := 0;
  for k := 1 to Size do sum := sum + numbers[k];
  addToTotal(sum)
end;
//>>
