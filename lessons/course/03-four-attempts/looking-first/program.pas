program LookingFirst;
var wants: array[0..1] of boolean;

procedure contender(me, other: integer);
begin
  while wants[other] do ;
  wants[me] := true;
  critical
    writeln(me, ' is inside');
  wants[me] := false
end;

begin
  cobegin contender(0, 1); contender(1, 0) coend
end.
