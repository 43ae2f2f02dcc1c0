program FourRegions;
var x: shared integer;

begin
  cobegin
    region x do begin x := x + 2; write('a') end;
    region x when x > 0 do begin x := x - 1; write('b') end;
    region x when x = 2 do begin x := x + 1; write('c') end;
    region x do begin x := 2 * x; write('d') end
  coend
end.
