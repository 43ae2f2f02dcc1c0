{ A fair spin lock: fetch_and_add hands out tickets, which are served in order. }
program TicketLock;
const Workers = 3;
var next, serving, i: integer;

procedure worker(id: integer);
var ticket: integer;
begin
  while true do
  begin
    noncritical;
    ticket := fetch_and_add(next, 1);
    { Tickets wrap round, so that the program has finitely many states. }
    if ticket = Workers - 1 then fetch_and_add(next, -Workers);
    while serving <> ticket mod Workers do ;
    critical writeln(id, ' is inside');
    serving := (serving + 1) mod Workers
  end
end;

begin
  cobegin
    for i := 1 to Workers do worker(i)
  coend
end.
