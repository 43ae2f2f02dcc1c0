// fails: assertions
//<< turns
var next: shared integer;

procedure awaitTurn(me: integer);
begin
  region next when next = me do next := (me + 1) mod N
end;

procedure passTurn(me: integer);
begin

end;
//>>
