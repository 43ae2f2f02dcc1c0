//<< semaphore
  var
    free: integer := Units;
    queue: condition;

  procedure down;
  begin
    if free = 0 then waitc(queue);
    free := free - 1
  end;

  procedure up;
  begin
    free := free + 1;
    signalc(queue)
  end;
//>>
