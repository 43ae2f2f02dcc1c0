//<< lock
var wants: array[0..1] of boolean;

procedure enter(me: integer);
begin
  wants[me] := true;
  while wants[1 - me] do
    if me = 1 then
    begin
      wants[1] := false;
      while wants[0] do ;
      wants[1] := true
    end
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
