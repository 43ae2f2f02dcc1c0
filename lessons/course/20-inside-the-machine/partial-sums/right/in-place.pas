//<< worker
procedure worker(numbers: Share);
var k: integer;
begin
  for k := 2 to Size do numbers[k] := numbers[k] + numbers[k - 1];
  if numbers[Size] <> 0 then addToTotal(numbers[Size])
end;
//>>
