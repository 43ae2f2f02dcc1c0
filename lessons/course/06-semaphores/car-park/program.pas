program CarPark;
const
  Cars = 3;
  Spaces = 2;
var
  park: section := Spaces;
  i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure car(longStay: boolean);
begin
  while true do
  begin
    noncritical;
    //<< arrive
    { At the gate. }
    //>>
    critical(park)
      if longStay then noncritical;  { may stay parked for ever }
    trying;
    //<< leave
    { On the way out. }
    //>>
    progress
  end
end;

possible inside(park) = Spaces;

begin
  cobegin for i := 1 to Cars do car(i < Spaces) coend
end.
