// fails: no-deadlock
//<< table
var table: shared record taken: array[0..N - 1] of boolean end;

procedure pickUp(me: integer);
begin
  region table when not taken[me] do taken[me] := true;
  region table when not taken[(me + 1) mod N] do
  begin
    taken[(me + 1) mod N] := true
  end
end;

procedure putDown(me: integer);
begin
  region table do
  begin
    taken[me] := false;
    taken[(me + 1) mod N] := false
  end
end;
//>>
