program Dekker;
var
  wants: array[0..1] of boolean;
  turn: integer;

procedure contender(me, other: integer);
begin
  while true do
  begin
    noncritical;
    wants[me] := true;
    while wants[other] do
    begin
      //<< conflict
      { Both flags are up. }
      //>>
    end;
    critical begin end;
    trying;
    //<< leave
    wants[me] := false;
    //>>
    progress
  end
end;

begin
  cobegin contender(0, 1); contender(1, 0) coend
end.
