//<< pool
var free: array[1..Printers] of mailbox[1] of boolean;

procedure prepare;
var k: integer;
begin
  for k := 1 to Printers do send(free[k], true)
end;

procedure acquire(var printer: integer);
var k: integer;
begin
  select
    for k := 1 to Printers replicate
      receive(free[k], any);
      printer := k
  end
end;

procedure release(printer: integer);
begin
  send(free[printer], true)
end;
//>>
