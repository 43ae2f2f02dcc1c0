program ClaimingFirst;
var wants: array[0..1] of boolean;

procedure contender(me, other: integer);
begin
  wants[me] := true;
  while wants[other] do ;
  critical
    writeln(me, ' is inside');
  wants[me] := false
end;

begin
  cobegin contender(0, 1); contender(1, 0) coend
end.
