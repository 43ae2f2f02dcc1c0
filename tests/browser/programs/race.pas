program race;
var n: integer;

procedure add(who: integer);
begin
  n := n + 1
end;

begin
  cobegin add(1); add(2) coend;
  writeln(n)
end.
