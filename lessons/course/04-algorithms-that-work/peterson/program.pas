program Peterson;

//<< declarations
var wants: array[0..1] of boolean;
//>>

procedure contender(me, other: integer);
begin
  while true do
  begin
    noncritical;
    //<< announce
    wants[me] := true;
    //>>
    while
      //<< must wait
      wants[other]
      //>>
    do ;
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
