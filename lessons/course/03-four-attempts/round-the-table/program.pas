program RoundTheTable;
const
  Players = 2;
  Rounds = 2;

//<< turns
{ Declare what you need here. }

procedure awaitTurn(me: integer);
begin

end;

procedure passTurn(me: integer);
begin

end;
//>>

var moves, i: integer;

procedure player(me: integer);
var round: integer;
begin
  for round := 1 to Rounds do
  begin
    awaitTurn(me);
    assert(moves mod Players = me);
    moves := moves + 1;
    passTurn(me)
  end
end;

terminates;

begin
  cobegin for i := 0 to Players - 1 do player(i) coend
end.
