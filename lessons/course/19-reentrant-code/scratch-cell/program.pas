program ScratchCell;
var
  a: integer := 1;
  b: integer := 2;
  c: integer := 3;
  d: integer := 4;
  spare: integer;

procedure exchange(var x, y: integer);
begin
  spare := x;
  x := y;
  y := spare
end;

begin
  cobegin exchange(a, b); exchange(c, d) coend;
  assert((b = 1) and (d = 3))
end.
