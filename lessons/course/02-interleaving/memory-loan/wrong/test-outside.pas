// fails: assertions
//<< allocator
var free: integer := Pages;

procedure borrow(count: integer);
begin
  while free < count do ;
  atomic free := free - count
end;

procedure giveBack(count: integer);
begin
  atomic free := free + count
end;
//>>
