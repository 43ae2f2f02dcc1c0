program EarlyClosing;

process shop;
entry buy;
var closed: boolean;
begin
  accept buy;
  while not closed do
    select
      accept buy
    else
      closed := true
    end
end;

begin
  cobegin shop; shop.buy; shop.buy coend
end.
