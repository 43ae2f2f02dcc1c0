// fails: assertions
//<< bakery
var
  wants: array[1..N] of boolean;
  last: integer;

procedure takeNumber(me: integer);
begin
end;

procedure awaitTurn(me: integer);
begin
  wants[me] := true;
  last := me;
  while wants[3 - me] and (last = me) do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
