program rare;
var n: integer;

procedure add(who: integer);
var i: integer;
begin
  for i := 1 to 10 do n := n + 1
end;

begin
  cobegin add(1); add(2) coend;
  writeln(n)
end.
