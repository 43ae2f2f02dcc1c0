program WhoseTurn;
var
  issued: integer;
  closed: boolean;
  machine: semaphore := 1;
  called: semaphore := 0;

procedure customer;
var ticket: integer;
begin
  wait(machine);
  issued := issued + 1;
  ticket := issued;
  signal(machine);
  wait(called);
  if not closed then write(ticket);
  closed := true;
  signal(called)
end;

procedure teller;
begin
  signal(called)
end;

begin
  cobegin customer; customer; teller coend
end.
