// fails: hidden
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
      saved[1] := deposit(call.client, call.amount)
    end;
    reply(call.client, call.number, saved[1])
  end
//>>
