{ Broken (no-progress): each process steps aside for the other, for ever. }
program PoliteLivelock;
var wants: array[0..1] of boolean;

procedure contender(me, other: integer);
label again;
begin
  repeat
    noncritical;
  again:
    wants[me] := true;
    if wants[other] then
    begin
      { Nothing breaks the tie, so both can back off and retry in step. }
      wants[me] := false;
      goto again
    end;
    critical writeln(me, ' is inside');
    wants[me] := false
  forever
end;

begin
  cobegin contender(0, 1); contender(1, 0) coend
end.
