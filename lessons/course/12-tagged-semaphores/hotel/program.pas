program Hotel;
const
  Rooms = 2;
  Beds = 2;
  Guests = 4;
var
  bedroom: array[1..Rooms] of section := Beds;
  partyOf, roomOf: array[1..Guests] of integer;
  i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure guest(party, room: integer);
begin
  //<< checking in
  { Checking in. }
  //>>
  critical(bedroom[room], party) begin { sleeps } end;
  //<< checking out
  { Checking out. }
  //>>
end;

function wellUsed: boolean;
var a, b: integer;
begin
  wellUsed := false;
  for a := 1 to Rooms do
    for b := 1 to Rooms do
      if (inside(bedroom[a]) = Beds) and (b <> a) and (inside(bedroom[b]) > 0) then wellUsed := true
end;

possible wellUsed;
terminates;

begin
  for i := 1 to Guests do read(partyOf[i], roomOf[i]);
  cobegin for i := 1 to Guests do guest(partyOf[i], roomOf[i]) coend
end.
