// fails: mutual-exclusion
//<< lock
var
  wants: array[1..N] of boolean;
  last: integer;

procedure enter(me: integer);
var other: integer;
begin
  wants[me] := true;
  last := me;
  for other := 1 to N do
    if other <> me then
      while wants[other] and (last = me) do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
