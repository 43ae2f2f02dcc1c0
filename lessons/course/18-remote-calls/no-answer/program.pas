program NoAnswer;
var requests, replies: mailbox[1] of integer lossy 1;

daemon process bank;
var balance, amount: integer;
begin
  while true do
  begin
    receive(requests, amount);
    balance := balance + amount;
    send(replies, balance)
  end
end;

process client;
var balance: integer;
begin
  send(requests, 10);
  receive(replies, balance);
  writeln('Balance: ', balance)
end;

begin
  cobegin bank; client coend
end.
