// fails: assertions
//<< variables
var
  call: Request;
  last, saved: array[1..Clients] of integer;
//>>
//<< stub
  while true do
  begin
    receive(requests, call);
    if call.amount <> last[call.client] then
    begin
      last[call.client] := call.amount;
      saved[call.client] := deposit(call.client, call.amount)
    end;
    reply(call.client, call.number, saved[call.client])
  end
//>>
