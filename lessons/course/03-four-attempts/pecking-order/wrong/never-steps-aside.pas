// fails: no-deadlock
//<< lock
var wants: array[1..N] of boolean;

procedure enter(me: integer);
var other: integer;
begin
  wants[me] := true;
  for other := 1 to N do
    if other <> me then
      while wants[other] do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
