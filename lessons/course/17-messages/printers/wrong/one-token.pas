// fails: possible
//<< pool
var free: mailbox[Printers] of integer;

procedure prepare;
var k: integer;
begin
  send(free, 1)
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
