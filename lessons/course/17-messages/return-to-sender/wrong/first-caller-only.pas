// fails: no-deadlock
//<< variables
var
  n: integer;
  caller: processid;
//>>
//<< server
  receive(any, n, caller);
  while true do
  begin
    send(caller, n * n);
    receive(caller, n)
  end
//>>
