// fails: no-runtime-error
//<< broker
    accept sell(goods: integer; var payment: integer) do
      accept buy(money: integer; var purchase: integer) do
      begin
        payment := money;
        purchase := goods
      end
//>>
