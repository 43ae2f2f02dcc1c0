program MemoryLoan;
const Pages = 3;

//<< allocator
var free: integer := Pages;

procedure borrow(count: integer);
begin
  while free < count do ;
  free := free - count
end;

procedure giveBack(count: integer);
begin
  free := free + count
end;
//>>

var used, users: integer;

procedure job(count: integer);
begin
  borrow(count);
  atomic begin used := used + count; users := users + 1 end;
  atomic begin used := used - count; users := users - 1 end;
  giveBack(count)
end;

invariant used <= Pages;
possible (used = Pages) and (users = 2);
terminates;

begin
  cobegin job(1); job(2); job(3) coend;
  { Exactly the same pages must be free again. }
  cobegin job(Pages); job(1) coend
end.
