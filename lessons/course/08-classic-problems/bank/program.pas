program Bank;
const
  Customers = 2;
  Tellers = 2;
var
  issued, shown, served, i: integer;
  atDesk: array[1..Customers] of boolean;
  ticketMachine, numberDisplay: section;
  desks: section := Tellers;

//<< declarations
{ Declare what you need here. }
//>>

procedure customer;
var ticket: integer;
begin
  //<< coming in
  { Coming in. }
  //>>
  critical(ticketMachine) atomic begin issued := issued + 1; ticket := issued end;
  //<< on the sofa
  { On the sofa. }
  //>>
  atomic begin assert(shown >= ticket); atDesk[ticket] := true end;
  //<< at the desk
  { At the desk. }
  //>>
end;

procedure teller;
var number: integer;
begin
  while true do
  begin
    //<< before calling
    { Before calling a number. }
    //>>
    critical(numberDisplay) atomic begin assert(shown < issued); shown := shown + 1; number := shown end;
    //<< after calling
    { After calling it. }
    //>>
    critical(desks) atomic begin assert(atDesk[number]); served := served + 1 end;
    //<< after serving
    { After serving. }
    //>>
  end
end;

possible (issued = Customers) and (shown = 0);
possible inside(desks) = Tellers;
terminates;

begin
  cobegin
    for i := 1 to Customers do if random(2) = 1 then customer;
    for i := 1 to Tellers do daemon teller
  coend;
  assert(served = issued)
end.
