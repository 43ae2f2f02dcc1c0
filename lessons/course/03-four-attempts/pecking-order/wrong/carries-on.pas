// fails: mutual-exclusion
//<< lock
var wants: array[1..N] of boolean;

procedure enter(me: integer);
var other: integer;
begin
  wants[me] := true;
  for other := 1 to me - 1 do
    while wants[other] do
    begin
      wants[me] := false;
      while wants[other] do ;
      wants[me] := true
    end;
  for other := me + 1 to N do
    while wants[other] do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
