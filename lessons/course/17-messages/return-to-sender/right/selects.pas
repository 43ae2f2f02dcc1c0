//<< variables
var
  n: integer;
  caller: processid;
//>>
//<< server
  repeat
    select
      receive(any, n, caller);
      send(caller, sqr(n))
    or
      terminate
    end
  forever
//>>
