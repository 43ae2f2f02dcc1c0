program Turnstiles;
const Gates = 2;
var visitors, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure gate;
begin
  //<< before
  { Before counting. }
  //>>
  visitors := visitors + 1;
  //<< after
  { After counting. }
  //>>
end;

terminates;

begin
  cobegin for i := 1 to Gates do gate coend;
  assert(visitors = Gates)
end.
