program NoOvertaking;
{$monitors mesa}
const
  Users = 3;
  Units = 1;

monitor sem;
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
    signalc(queue)
  end;
  //>>
end;

var
  pool: section := Units;
  i: integer;

procedure user(slow: boolean);
begin
  while true do
  begin
    noncritical;
    sem.down;
    critical(pool)
      if slow then noncritical;  { may keep its unit for ever }
    trying;
    sem.up;
    progress
  end
end;

possible inside(pool) = Units;

begin
  cobegin for i := 1 to Users do user(i < Units) coend
end.
