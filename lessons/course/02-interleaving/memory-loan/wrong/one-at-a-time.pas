// fails: possible
//<< allocator
var busy: boolean;

procedure borrow(count: integer);
var was: boolean;
begin
  repeat
    atomic begin was := busy; busy := true end
  until not was
end;

procedure giveBack(count: integer);
begin
  busy := false
end;
//>>
