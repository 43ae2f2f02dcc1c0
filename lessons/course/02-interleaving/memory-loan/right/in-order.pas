//<< allocator
var asked, returned: integer;

procedure borrow(count: integer);
var mine: integer;
begin
  atomic begin asked := asked + count; mine := asked end;
  while mine > returned + Pages do
end;

procedure giveBack(count: integer);
begin
  atomic returned := returned + count
end;
//>>
