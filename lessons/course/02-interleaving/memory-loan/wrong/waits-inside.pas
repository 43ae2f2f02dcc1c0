// fails: no-deadlock
//<< allocator
var free: integer := Pages;

procedure borrow(count: integer);
begin
  atomic begin
    while free < count do ;
    free := free - count
  end
end;

procedure giveBack(count: integer);
begin
  atomic free := free + count
end;
//>>
