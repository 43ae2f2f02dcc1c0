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
    if call.number > last[1] then
    begin
      last[1] := call.number;
      saved[call.client] := deposit(call.client, call.amount)
    end;
    reply(call.client, call.number, saved[call.client])
  end
//>>
