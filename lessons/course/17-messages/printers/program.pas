program PrinterPool;
const Printers = 2;

//<< pool
{ Declare what you need here. }

procedure prepare;
begin

end;

procedure acquire(var printer: integer);
begin
  printer := 1
end;

procedure release(printer: integer);
begin

end;
//>>

const
  Users = 3;
  Jobs = 2;
var
  device: array[1..Printers] of section;
  office: section := Users;
  i: integer;

procedure user;
var job, printer: integer;
begin
  for job := 1 to Jobs do
  begin
    acquire(printer);
    critical(device[printer]) critical(office) begin end;
    release(printer)
  end
end;

{ No printer is lost, and one that comes back can be had at once. }
procedure keepAllBusy;
var k, got: integer;
begin
  for k := 1 to Printers do acquire(got);
  for k := 1 to Printers do
  begin
    cobegin acquire(got); release(k) coend;
    assert(got = k)
  end
end;

possible inside(office) = Printers;
terminates;

begin
  prepare;
  cobegin for i := 1 to Users do user coend;
  keepAllBusy
end.
