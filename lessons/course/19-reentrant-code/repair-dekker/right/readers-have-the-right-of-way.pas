//<< protocol
var flag: array[1..All] of boolean;

function anyOf(first, last: integer): boolean;
begin
  anyOf := (first <= last) and (flag[first] or anyOf(first + 1, last))
end;

procedure enter(me: integer; mine, theirs: Side);
begin
  flag[me] := true;
  if mine = reading then
    while anyOf(Readers + 1, All) do
  else
    while anyOf(1, Readers) do
    begin
      flag[me] := false;
      while anyOf(1, Readers) do ;
      flag[me] := true
    end
end;

procedure leave(me: integer; mine, theirs: Side);
begin
  flag[me] := false
end;
//>>
