program RightOfWay;

//<< lock
var wants: array[0..1] of boolean;

procedure enter(me: integer);
begin
  wants[me] := true;
  while wants[1 - me] do
  begin
    wants[me] := false;
    wants[me] := true
  end
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>

procedure contender(me: integer);
begin
  while true do
  begin
    noncritical;
    enter(me);
    critical begin end;
    trying;
    leave(me);
    progress
  end
end;

begin
  cobegin contender(0); contender(1) coend
end.
