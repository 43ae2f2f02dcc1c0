//<< lock
var wants: array[1..N] of boolean;

procedure enter(me: integer);
var other: integer;
begin
  wants[me] := true;
  other := 1;
  while other < me do
    if wants[other] then
    begin
      wants[me] := false;
      while wants[other] do ;
      wants[me] := true;
      other := 1
    end
    else
      other := other + 1;
  for other := me + 1 to N do
    while wants[other] do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
