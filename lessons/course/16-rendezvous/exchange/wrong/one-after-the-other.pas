// fails: assertions
//<< variables
var heldGoods, heldMoney: integer;
//>>
//<< broker
  while true do
  begin
    accept sell(goods: integer; var payment: integer) do
    begin
      heldGoods := goods;
      payment := heldMoney
    end;
    accept buy(money: integer; var purchase: integer) do
    begin
      heldMoney := money;
      purchase := heldGoods
    end
  end
//>>
