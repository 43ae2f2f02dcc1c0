program Barrier;
const
  N = 2;
  Rounds = 2;

//<< barrier
{ Declare what you need here. }

procedure meet(me: integer);
begin

end;
//>>

var
  finished: array[1..N] of integer;
  i: integer;

procedure worker(me: integer);
var round, other: integer;
begin
  for round := 1 to Rounds do
  begin
    finished[me] := round;
    meet(me);
    atomic for other := 1 to N do assert(finished[other] >= round)
  end
end;

terminates;

begin
  cobegin for i := 1 to N do worker(i) coend
end.
