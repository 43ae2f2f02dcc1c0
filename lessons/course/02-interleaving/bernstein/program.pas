program Bernstein;
var
  x: integer := 2;
  y: integer := 3;
  z: integer := 7;
  a, b, c, d, k: integer;
  running: array[1..6] of boolean;
  runs: array[1..6] of integer;

procedure step(number: integer);
begin
  running[number] := true;
  case number of
    1: a := x + y;
    2: b := x * z;
    3: x := z - 1;
    4: c := a * b;
    5: d := y + z;
    6: d := c + x
  end;
  running[number] := false;
  atomic runs[number] := runs[number] + 1
end;

procedure plan;
begin
  //<< plan
  step(1);
  step(2);
  step(3);
  step(4);
  step(5);
  step(6)
  //>>
end;

possible running[1] and running[2] and running[5];
possible running[3] and running[4] and running[5];
terminates;

begin
  plan;
  for k := 1 to 6 do assert(runs[k] = 1);
  assert((a = 5) and (b = 14) and (x = 6) and (c = 70) and (d = 76))
end.
