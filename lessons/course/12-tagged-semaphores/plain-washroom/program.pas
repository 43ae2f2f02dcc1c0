program PlainWashroom;
const
  Stalls = 2;
  Women = 3;
  Men = 1;
  Visits = 1;
type Sex = (woman, man);

//<< door
{ Declare what you need here. }

procedure enter(who: Sex);
begin

end;

procedure leave(who: Sex);
begin

end;
//>>

var
  washroom: section := Stalls;
  i: integer;

procedure visitor(who: Sex);
var visit: integer;
begin
  for visit := 1 to random(Visits + 1) do
  begin
    enter(who);
    critical(washroom, who) begin { inside } end;
    leave(who)
  end
end;

procedure fillAndEmpty(who: Sex);
var k: integer;
begin
  for k := 1 to Stalls do enter(who);
  for k := 1 to Stalls do leave(who)
end;

possible inside(washroom) = Stalls;
terminates;

begin
  cobegin
    for i := 1 to Women do visitor(woman);
    for i := 1 to Men do visitor(man)
  coend;
  { Every stall must be free again. }
  if Women >= Stalls then fillAndEmpty(woman);
  if Men >= Stalls then fillAndEmpty(man)
end.
