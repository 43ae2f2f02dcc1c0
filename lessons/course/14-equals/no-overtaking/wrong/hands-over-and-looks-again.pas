// fails: no-deadlock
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
    if empty(queue) then free := free + 1 else signalc(queue)
  end;
//>>
