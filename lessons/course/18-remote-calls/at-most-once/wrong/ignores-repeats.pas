// fails: terminates
//<< variables
var
  call: Request;
  last, saved: array[1..Clients] of integer;
//>>
//<< stub
  while true do
  begin
    receive(requests, call);
    if call.number > last[call.client] then
    begin
      last[call.client] := call.number;
      saved[call.client] := deposit(call.client, call.amount);
      reply(call.client, call.number, saved[call.client])
    end
  end
//>>
