//<< variables
var
  n: integer;
  caller: processid;
//>>
//<< server
  while true do
  begin
    receive(any, n, caller);
    send(caller, n * n)
  end
//>>
