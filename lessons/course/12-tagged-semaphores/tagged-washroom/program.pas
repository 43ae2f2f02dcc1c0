program TaggedWashroom;
const
  Stalls = 2;
  Women = 3;
  Men = 1;
type Sex = (woman, man);
var
  washroom: section := Stalls;
  i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure visitor(who: Sex);
begin
  //<< entering
  { Entering. }
  //>>
  critical(washroom, who) begin { inside } end;
  //<< leaving
  { Leaving. }
  //>>
end;

possible inside(washroom) = Stalls;
terminates;

begin
  cobegin
    for i := 1 to Women do if random(2) = 1 then visitor(woman);
    for i := 1 to Men do if random(2) = 1 then visitor(man)
  coend
end.
