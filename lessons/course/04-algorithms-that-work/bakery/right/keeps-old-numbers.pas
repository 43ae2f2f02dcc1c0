//<< bakery
var
  wants: array[1..N] of boolean;
  number: array[1..N] of integer;

procedure takeNumber(me: integer);
var other, highest: integer;
begin
  wants[me] := true;
  for other := 1 to N do
    if number[other] > highest then highest := number[other];
  number[me] := highest + 1
end;

procedure awaitTurn(me: integer);
var other: integer;
begin
  for other := 1 to N do
    while wants[other] and (number[other] * N + other < number[me] * N + me) do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
