// fails: no-starvation
//<< semaphore
  var
    free: integer := Units;
    queue: condition;

  procedure down;
  begin
    while free = 0 do waitc(queue);
    free := free - 1
  end;

  procedure up;
  begin
    free := free + 1;
    broadcast(queue)
  end;
//>>
