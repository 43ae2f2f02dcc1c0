// fails: hidden
//<< variables
var
  n, k: integer;
  caller: processid;
//>>
//<< server
  for k := 1 to 4 do
  begin
    receive(any, n, caller);
    send(caller, n * n)
  end
//>>
