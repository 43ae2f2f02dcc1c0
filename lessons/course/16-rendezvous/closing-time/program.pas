program ClosingTime;

process fund;
entry give(amount: integer);
entry report(var sum: integer);
//<< variables
var total: integer;
//>>
begin
  //<< fund
  { Serve the callers, and then end. }
  //>>
end;

const
  Donors = 2;
  MostGifts = 2;
var promised, given, i: integer;

procedure donor(amount: integer);
var k, before, sum: integer;
begin
  for k := 1 to random(MostGifts + 1) do
  begin
    atomic promised := promised + amount;
    fund.give(amount);
    atomic given := given + amount
  end;
  if random(2) = 0 then
  begin
    before := given;
    fund.report(sum);
    assert((sum >= before) and (sum <= promised))
  end
end;

terminates;

begin
  cobegin
    fund;
    for i := 1 to Donors do donor(5 * i)
  coend
end.
