// fails: assertions
//<< worker
var sum: integer;

procedure worker(numbers: Share);
var k: integer;
begin
  sum := 0;
  for k := 1 to Size do sum := sum + numbers[k];
  addToTotal(sum)
end;
//>>
