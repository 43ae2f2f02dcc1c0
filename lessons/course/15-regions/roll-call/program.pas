program RollCall;
const N = 3;

//<< turns
{ Declare what you need here. }

procedure awaitTurn(me: integer);
begin

end;

procedure passTurn(me: integer);
begin

end;
//>>

const Rounds = 2;
var spoken, i: integer;

procedure pupil(me: integer);
var round: integer;
begin
  for round := 1 to Rounds do
  begin
    awaitTurn(me);
    atomic begin assert(spoken mod N = me); spoken := spoken + 1 end;
    passTurn(me)
  end
end;

terminates;

begin
  cobegin for i := 0 to N - 1 do pupil(i) coend
end.
