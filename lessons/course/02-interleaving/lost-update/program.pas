program LostUpdate;
var visitors: integer;

procedure gate;
var seen: integer;
begin
  seen := visitors;
  visitors := seen + 1
end;

begin
  cobegin gate; gate coend;
  writeln(visitors)
end.
