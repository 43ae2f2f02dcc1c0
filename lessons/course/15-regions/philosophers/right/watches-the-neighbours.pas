//<< table
var eating: shared array[0..N - 1] of boolean;

procedure pickUp(me: integer);
begin
  region eating when not (eating[(me + N - 1) mod N] or eating[(me + 1) mod N]) do eating[me] := true
end;

procedure putDown(me: integer);
begin
  region eating do eating[me] := false
end;
//>>
