//<< lock
var wants: array[0..1] of boolean; last: integer;

procedure enter(me: integer);
begin
  wants[me] := true;
  last := me;
  while wants[1 - me] and (last = me) do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
