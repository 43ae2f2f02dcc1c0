{ Peterson's algorithm: mutual exclusion for two, from nothing but reads and writes. }
program Peterson;
var
  wants: array[0..1] of boolean;
  last: integer; { who asked last, and so gives way }

procedure contender(me, other: integer);
begin
  while true do
  begin
    noncritical;
    { Swap the next two lines, and press Check. }
    wants[me] := true;
    last := me;
    while wants[other] and (last = me) do ;
    critical writeln(me, ' is inside');
    wants[me] := false
  end
end;

begin
  cobegin contender(0, 1); contender(1, 0) coend
end.
