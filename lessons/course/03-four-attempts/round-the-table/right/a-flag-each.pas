//<< turns
var go: array[0..Players - 1] of boolean;
  started: boolean;

procedure awaitTurn(me: integer);
begin
  if (me = 0) and not started then started := true else repeat until go[me];
  go[me] := false
end;

procedure passTurn(me: integer);
begin
  go[(me + 1) mod Players] := true
end;
//>>
