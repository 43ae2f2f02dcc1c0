// fails: mutual-exclusion
//<< bakery
var
  choosing: array[1..N] of boolean;
  number: array[1..N] of integer;

procedure takeNumber(me: integer);
var other, theirs, highest: integer;
begin
  choosing[me] := true;
  for other := 1 to N do
  begin
    theirs := number[other];
    if theirs > highest then highest := theirs
  end;
  number[me] := highest + 1;
  choosing[me] := false
end;

procedure awaitTurn(me: integer);
var other: integer;
begin
  for other := 1 to N do
  begin
    while choosing[other] do ;
    while (number[other] <> 0) and (number[other] < number[me]) do
  end
end;

procedure leave(me: integer);
begin
  number[me] := 0
end;
//>>
