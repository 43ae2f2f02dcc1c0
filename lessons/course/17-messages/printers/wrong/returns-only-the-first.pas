// fails: no-deadlock
//<< pool
var free: mailbox[Printers] of integer;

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
  if printer = 1 then send(free, printer)
end;
//>>
