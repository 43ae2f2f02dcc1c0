// fails: rules
//<< turns
var next: integer;

procedure awaitTurn(me: integer);
begin
  while next <> me do
end;

procedure passTurn(me: integer);
begin
  next := (me + 1) mod N
end;
//>>
