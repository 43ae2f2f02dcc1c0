program OddDouble;
var n: integer := 1;

procedure doubler;
begin
  n := n + n
end;

procedure setter;
begin
  n := 10
end;

begin
  cobegin doubler; setter coend;
  writeln(n)
end.
