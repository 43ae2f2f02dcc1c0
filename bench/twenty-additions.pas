program twentyadditions;
{ It can print anything from 2 to 40. }
var total: integer;

procedure add;
var i: integer;
begin
  for i := 1 to 20 do total := total + 1
end;

begin
  cobegin add; add coend;
  writeln(total)
end.
