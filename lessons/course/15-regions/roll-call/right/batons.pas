//<< turns
var pupils: shared record called: array[0..N - 1] of boolean; started: boolean end;

procedure awaitTurn(me: integer);
begin
  region pupils when called[me] or ((me = 0) and not started) do
  begin
    started := true;
    called[me] := false
  end
end;

procedure passTurn(me: integer);
begin
  region pupils do called[(me + 1) mod N] := true
end;
//>>
