//<< semaphore
  var
    free: integer := Units;
    next, serving: integer;
    changed: condition;

  procedure down;
  var mine: integer;
  begin
    mine := next;
    next := (next + 1) mod Users;
    while (mine <> serving) or (free = 0) do waitc(changed);
    free := free - 1;
    serving := (serving + 1) mod Users;
    broadcast(changed)
  end;

  procedure up;
  begin
    free := free + 1;
    broadcast(changed)
  end;
//>>
