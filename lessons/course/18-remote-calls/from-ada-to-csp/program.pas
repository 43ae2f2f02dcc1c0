program TicketsInCsp;
const Clients = 2;
var
  ask: array[1..Clients] of channel of synchronous;
  answer: array[1..Clients] of channel of integer;

procedure take(me: integer; var ticket: integer);
begin
  //<< take
  { Get a ticket from the machine. }
  //>>
end;

daemon process machine;
//<< variables
var k, last: integer;
//>>
begin
  //<< machine
  { Serve the clients. }
  //>>
end;

var
  given: array[1..2 * Clients] of boolean;
  asked, i: integer;

procedure client(me: integer);
var visit, ticket: integer;
begin
  for visit := 1 to random(3) do
  begin
    atomic asked := asked + 1;
    take(me, ticket);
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
    for i := 1 to Clients do client(i)
  coend
end.
