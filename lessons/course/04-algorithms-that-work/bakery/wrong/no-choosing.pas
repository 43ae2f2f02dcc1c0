// fails: mutual-exclusion
//<< bakery
var number: array[1..N] of integer;

procedure takeNumber(me: integer);
var other, theirs, highest: integer;
begin
  for other := 1 to N do
  begin
    theirs := number[other];
    if theirs > highest then highest := theirs
  end;
  number[me] := highest + 1
end;

procedure awaitTurn(me: integer);
var other: integer;
begin
  for other := 1 to N do
    while (number[other] <> 0) and (number[other] * N + other < number[me] * N + me) do
end;

procedure leave(me: integer);
begin
  number[me] := 0
end;
//>>
