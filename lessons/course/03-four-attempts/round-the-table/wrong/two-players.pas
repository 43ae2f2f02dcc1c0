// fails: hidden, assertions
//<< turns
var turn: integer;

procedure awaitTurn(me: integer);
begin
  while turn <> me do
end;

procedure passTurn(me: integer);
begin
  turn := 1 - me
end;
//>>
