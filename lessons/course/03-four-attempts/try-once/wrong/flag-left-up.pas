// fails: assertions
//<< lock
var wants: array[1..N] of boolean;

procedure tryEnter(me: integer; var ok: boolean);
var other: integer;
begin
  wants[me] := true;
  ok := true;
  for other := 1 to N do
    if (other <> me) and wants[other] then ok := false
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
