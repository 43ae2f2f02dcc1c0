// fails: hidden, no-starvation
//<< semaphore
  var
    free: integer := Units;
    queue: condition;

  procedure down;
  begin
    if free = 0 then waitc(queue) else free := free - 1
  end;

  procedure up;
  begin
    if empty(queue) then free := 1 else signalc(queue)
  end;
//>>
