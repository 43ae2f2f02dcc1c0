// fails: no-deadlock
//<< pool
var free: mailbox[1] of integer;

procedure prepare;
var k: integer;
begin
  for k := 1 to Printers do send(free, k)
end;

procedure acquire(var printer: integer);
begin
  receive(free, printer)
end;

procedure release(printer: integer);
begin
  send(free, printer)
end;
//>>
