program Hyman;
var
  wants: array[0..1] of boolean;
  turn: integer;

procedure contender(me, other: integer);
begin
  wants[me] := true;
  while turn <> me do
  begin
    while wants[other] do ;
    turn := me
  end;
  critical
    writeln(me, ' is inside');
  wants[me] := false
end;

begin
  cobegin contender(0, 1); contender(1, 0) coend
end.
