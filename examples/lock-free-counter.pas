{ No lock at all: compare_and_swap stores a result only if nobody got there first. }
program LockFreeCounter;
var total: integer;

terminates;

procedure add(amount: integer);
var seen: integer;
begin
  { A retry means that another process succeeded, so someone always gets on. }
  repeat
    seen := total
  until compare_and_swap(total, seen, seen + amount)
end;

begin
  cobegin add(1); add(10); add(100) coend;
  writeln('total ', total);
  assert(total = 111)
end.
