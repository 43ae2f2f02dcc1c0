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

procedure car;
begin
  while true do
  begin
    noncritical;
    //<< arrive
    { At the gate. }
    //>>
    critical(park) begin { parked } end;
    trying;
    //<< leave
    { On the way out. }
    //>>
    progress
  end
end;

possible inside(park) = Spaces;

begin
  cobegin for i := 1 to Cars do car coend
end.
