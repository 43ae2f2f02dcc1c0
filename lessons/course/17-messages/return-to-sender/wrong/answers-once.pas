// fails: no-deadlock
//<< variables
var
  n: integer;
  caller: processid;
//>>
//<< server
  begin
    receive(any, n, caller);
    send(caller, n * n)
  end
//>>
