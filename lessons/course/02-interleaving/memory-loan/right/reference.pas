//<< allocator
var free: integer := Pages;

procedure borrow(count: integer);
var got: boolean;
begin
  repeat
    atomic begin
      got := free >= count;
      if got then free := free - count
    end
  until got
end;

procedure giveBack(count: integer);
begin
  atomic free := free + count
end;
//>>
