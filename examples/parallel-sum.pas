{ Divide and conquer with a nested cobegin: each half of an array is summed by its own process. }
program ParallelSum;
var
  item: array[1..4] of integer := (3, 1, 4, 1);
  total: integer;

procedure sum(low, high: integer; var result: integer);
var left, right: integer; { each is written by one child, so there is no race }
begin
  if low = high then
    result := item[low]
  else
  begin
    cobegin
      sum(low, (low + high) div 2, left);
      sum((low + high) div 2 + 1, high, right)
    coend;
    result := left + right
  end
end;

begin
  sum(1, 4, total);
  writeln('total ', total);
  assert(total = 9)
end.
