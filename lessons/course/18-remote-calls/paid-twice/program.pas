program PaidTwice;
var
  requests: mailbox[2] of integer lossy 2;
  replies: mailbox[2] of integer lossy 1;
  balance: integer;
  heard: boolean;

process bank;
var amount: integer;
begin
  while true do
    select
      receive(requests, amount);
      balance := balance + amount;
      send(replies, balance)
    or
      terminate
    end
end;

process client;
var attempt: integer;
begin
  for attempt := 1 to 2 do
    if not heard then
    begin
      send(requests, 10);
      select
        receive(replies, any);
        heard := true
      or
        timeout 5
      end
    end
end;

begin
  cobegin bank; client coend;
  if heard then writeln('ok ', balance) else writeln('unsure ', balance)
end.
