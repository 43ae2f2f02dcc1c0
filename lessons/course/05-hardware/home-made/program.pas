program HomeMade;
var locked: boolean;

function grab: boolean;
begin
  grab := not locked;
  locked := true
end;

procedure contender(me: integer);
begin
  repeat until grab;
  critical
    writeln(me, ' is inside');
  locked := false
end;

begin
  cobegin contender(1); contender(2) coend
end.
