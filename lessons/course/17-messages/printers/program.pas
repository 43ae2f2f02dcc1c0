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

possible inside(office) = Printers;
terminates;

begin
  prepare;
  cobegin for i := 1 to Users do user coend
end.
