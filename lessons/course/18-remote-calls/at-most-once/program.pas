program AtMostOnce;
const Clients = 1;
type
  Request = record client, number, amount: integer end;
  Answer = record number, balance: integer end;
var
  requests: mailbox[1] of Request lossy 1;
  replies: array[1..Clients] of mailbox[1] of Answer lossy 1;
  account, deposits: array[1..Clients] of integer;

function deposit(client, amount: integer): integer;
begin
  deposits[client] := deposits[client] + 1;
  account[client] := account[client] + amount;
  deposit := account[client]
end;

{ Like a real network, this drops what the client has no room for. }
procedure reply(client, number, balance: integer);
var message: Answer;
begin
  message.number := number;
  message.balance := balance;
  select send(replies[client], message) else null end
end;

daemon process bank;
//<< variables
var call: Request;
//>>
begin
  //<< stub
  while true do
  begin
    receive(requests, call);
    reply(call.client, call.number, deposit(call.client, call.amount))
  end
  //>>
end;

const Calls = 2;

procedure customer(me: integer);
var
  k: integer;
  call: Request;
  got: Answer;
begin
  call.client := me;
  call.amount := 10 * me;
  for k := 1 to Calls do
  begin
    call.number := k;
    repeat
      send(requests, call);
      select receive(replies[me], got) or timeout 5 end
    until got.number = k;
    assert((got.balance = 10 * me * k) and (account[me] = got.balance) and (deposits[me] = k))
  end
end;

var i: integer;

invariant (deposits[1] <= Calls) and (deposits[Clients] <= Calls);
terminates;

begin
  cobegin
    bank;
    for i := 1 to Clients do customer(i)
  coend
end.
