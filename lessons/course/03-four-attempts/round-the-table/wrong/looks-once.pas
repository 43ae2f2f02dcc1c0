// fails: assertions
//<< turns
var turn: integer;

procedure awaitTurn(me: integer);
begin
  if turn <> me then
end;

procedure passTurn(me: integer);
begin
  turn := (me + 1) mod Players
end;
//>>
