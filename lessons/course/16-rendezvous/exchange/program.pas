program FairExchange;

daemon process broker;
entry sell(goods: integer; var payment: integer);
entry buy(money: integer; var purchase: integer);
//<< variables
{ Declare the broker's variables here, if it needs any. }
//>>
begin
  //<< broker
  { Serve the callers. }
  //>>
end;

const Trades = 2;
var trade, goods, money, payment, purchase: integer;

terminates;

procedure market;
begin
  for trade := 1 to Trades do
  begin
    goods := 1 + random(2);
    money := 10 + random(2);
    payment := 0;
    purchase := 0;
    cobegin broker.sell(goods, payment); broker.buy(money, purchase) coend;
    assert((payment = money) and (purchase = goods))
  end
end;

begin
  cobegin broker; market coend
end.
