program BothOrNeither;
const
  N = 4;
  Meals = 1;

//<< table
{ Declare what you need here. }

procedure pickUp(me: integer);
begin

end;

procedure putDown(me: integer);
begin

end;
//>>

var
  asking, dining: array[0..N - 1] of boolean;
  i: integer;

function neighbourDines(k: integer): boolean;
begin
  neighbourDines := dining[(k + 1) mod N] or dining[(k + N - 1) mod N]
end;

atomic function needlessWait: boolean;
var k: integer;
begin
  needlessWait := false;
  for k := 0 to N - 1 do
    if asking[k] and not neighbourDines(k) then needlessWait := true
end;

procedure philosopher(me: integer);
var meal: integer;
begin
  for meal := 1 to Meals do
  begin
    asking[me] := true;
    pickUp(me);
    atomic begin assert(not neighbourDines(me)); asking[me] := false; dining[me] := true end;
    if random(2) = 1 then
      while needlessWait do { goes on eating };
    dining[me] := false;
    putDown(me)
  end
end;

terminates;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
