program WhoWins;
var n: integer;

procedure add(amount: integer);
var seen: integer; added: boolean;
begin
  seen := n;
  added := compare_and_swap(n, seen, seen + amount)
end;

begin
  cobegin add(1); add(2) coend;
  writeln(n)
end.
