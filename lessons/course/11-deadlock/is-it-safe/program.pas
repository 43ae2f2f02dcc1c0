program IsItSafe;
const
  Clients = 3;
  Cases = 5;
type Amounts = array[1..Clients] of integer;

//<< test
function safe(cash: integer; loan, need: Amounts): boolean;
begin
  safe := true
end;
//>>

var
  loans, needs: Amounts;
  money, expected, n, i: integer;

terminates;

begin
  for n := 1 to Cases do
  begin
    read(money);
    for i := 1 to Clients do read(loans[i], needs[i]);
    read(expected);
    assert(safe(money, loans, needs) = (expected = 1))
  end
end.
