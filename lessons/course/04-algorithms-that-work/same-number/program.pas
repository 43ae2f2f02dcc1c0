program SameNumber;
var number: array[0..1] of integer;

procedure customer(me, other: integer);
var mine, theirs: integer;
begin
  mine := number[other] + 1;
  number[me] := mine;
  repeat
    theirs := number[other]
  until (theirs = 0) or (mine < theirs) or ((mine = theirs) and (me < other));
  critical
    writeln(me, ' is served');
  number[me] := 0
end;

begin
  cobegin customer(0, 1); customer(1, 0) coend
end.
