//<< lock
var wants: array[1..N] of boolean;

function anyOf(first, last: integer): boolean;
begin
  anyOf := (first <= last) and (wants[first] or anyOf(first + 1, last))
end;

procedure enter(me: integer);
begin
  repeat
    wants[me] := false;
    while anyOf(1, me - 1) do ;
    wants[me] := true
  until not anyOf(1, me - 1);
  while anyOf(me + 1, N) do
end;

procedure leave(me: integer);
begin
  wants[me] := false
end;
//>>
