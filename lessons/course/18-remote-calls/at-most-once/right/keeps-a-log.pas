//<< variables
var
  call: Request;
  log: array[1..Clients, 1..20] of record done: boolean; balance: integer end;
//>>
//<< stub
  repeat
    receive(requests, call);
    if not log[call.client, call.number].done then
      log[call.client, call.number].balance := deposit(call.client, call.amount);
    log[call.client, call.number].done := true;
    reply(call.client, call.number, log[call.client, call.number].balance)
  forever
//>>
