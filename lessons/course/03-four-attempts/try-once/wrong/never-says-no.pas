// fails: mutual-exclusion
//<< lock
var wants: array[1..N] of boolean;

procedure tryEnter(me: integer; var ok: boolean);
var other: integer; alone: boolean;
begin
  wants[me] := true;
  alone := true;
  for other := 1 to N do
    if (other <> me) and wants[other] then alone := false;
  if alone then ok := true else wants[me] := false
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
