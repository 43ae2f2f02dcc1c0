//<< lock
{ Match m is a Peterson lock between process m + 1 and the winner of the matches before. }
var
  wants: array[1..N - 1, boolean] of boolean;
  last: array[1..N - 1] of boolean;

procedure enter(me: integer);
var m: integer; side: boolean;
begin
  for m := 1 to N - 1 do
    if m >= me - 1 then
    begin
      side := m = me - 1;
      wants[m, side] := true;
      last[m] := side;
      while wants[m, not side] and (last[m] = side) do
    end
end;

procedure leave(me: integer);
var m: integer;
begin
  for m := N - 1 downto 1 do
    if m >= me - 1 then wants[m, m = me - 1] := false
end;
//>>
