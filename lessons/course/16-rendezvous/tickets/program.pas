program Tickets;

daemon process machine;
entry take(var ticket: integer);
//<< variables
{ Declare the machine's variables here. }
//>>
begin
  //<< machine
  { Serve the callers. }
  //>>
end;

const
  Customers = 3;
  Visits = 1;
var
  given: array[1..Customers * Visits] of boolean;
  asked, i: integer;

procedure customer;
var visit, ticket: integer;
begin
  for visit := 1 to Visits do
  begin
    atomic asked := asked + 1;
    machine.take(ticket);
    atomic
    begin
      assert((ticket >= 1) and (ticket <= asked) and not given[ticket]);
      given[ticket] := true
    end
  end
end;

terminates;

begin
  cobegin
    machine;
    for i := 1 to Customers do customer
  coend
end.
