//<< turns
var turn: integer;

procedure awaitTurn(me: integer);
begin
  while turn <> me do
end;

procedure passTurn(me: integer);
begin
  turn := (me + 1) mod Players
end;
//>>
