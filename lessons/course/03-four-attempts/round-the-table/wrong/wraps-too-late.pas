// fails: no-deadlock
//<< turns
var turn: integer;

procedure awaitTurn(me: integer);
begin
  while turn <> me do
end;

procedure passTurn(me: integer);
begin
  turn := turn + 1;
  if turn > Players then turn := 0
end;
//>>
