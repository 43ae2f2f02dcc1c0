program Collection;
const Donors = 2;
var
  gift: array[1..Donors] of integer;
  total, expected, i: integer;

//<< give
procedure give(amount: integer);
var seen: integer;
begin
  seen := total;
  total := seen + amount
end;
//>>

terminates;

begin
  for i := 1 to Donors do
  begin
    read(gift[i]);
    expected := expected + gift[i]
  end;
  cobegin for i := 1 to Donors do give(gift[i]) coend;
  assert(total = expected)
end.
