//<< semaphore
  var
    count: integer;
    queue: condition;

  procedure down;
  begin
    count := count - 1;
    if count < 0 then waitc(queue)
  end;

  procedure up;
  begin
    count := count + 1;
    if count <= 0 then signalc(queue)
  end;
//>>
//<< initialisation
  count := Units
//>>
