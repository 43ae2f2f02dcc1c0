// fails: mutual-exclusion
//<< lock
var wants: array[1..N] of boolean;

procedure tryEnter(me: integer; var ok: boolean);
var other: integer;
begin
  ok := true;
  for other := 1 to N do
    if wants[other] then ok := false;
  if ok then wants[me] := true
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
