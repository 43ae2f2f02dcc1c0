// fails: hidden
//<< turns
var next: shared integer;

procedure awaitTurn(me: integer);
begin
  region next when next = me do null
end;

procedure passTurn(me: integer);
begin
  region next do next := (me + 1) mod 3
end;
//>>
