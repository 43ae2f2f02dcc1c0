program AtLeastOnce;
const Losses = 1;
type Packet = record number, value: integer end;
var requests, replies: mailbox[1] of Packet lossy Losses;

function priceOf(number, item: integer): integer;
//<< variables
var request, reply: Packet;
//>>
begin
  //<< stub
  request.number := number;
  request.value := item;
  send(requests, request);
  receive(replies, reply);
  priceOf := reply.value
  //>>
end;

const
  Calls = 2;
  Markup = 3;

daemon process shop;
var message: Packet;
begin
  while true do
  begin
    receive(requests, message);
    message.value := Markup * message.value;
    send(replies, message)
  end
end;

process client;
var k: integer;
begin
  for k := 1 to Calls do assert(priceOf(k, 10 + k) = Markup * (10 + k))
end;

terminates;

begin
  cobegin shop; client coend
end.
