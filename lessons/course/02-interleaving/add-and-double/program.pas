program AddAndDouble;
var n: integer := 5;
begin
  cobegin
    n := n + 1;
    n := n * 2
  coend;
  writeln(n)
end.
