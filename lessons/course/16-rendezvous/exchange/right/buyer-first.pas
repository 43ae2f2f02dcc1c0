//<< variables
var held: integer;
//>>
//<< broker
  repeat
    accept buy(money: integer; var purchase: integer) do
    begin
      accept sell(goods: integer; var payment: integer) do
      begin
        held := goods;
        payment := money
      end;
      purchase := held
    end
  forever
//>>
