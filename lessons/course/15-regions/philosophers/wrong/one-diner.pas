// fails: possible
//<< table
var table: shared record taken: array[0..N - 1] of boolean end;

procedure pickUp(me: integer);
begin
  region table when not taken[me] and not taken[0] do
  begin
    taken[me] := true;
    taken[0] := true
  end
end;

procedure putDown(me: integer);
begin
  region table do
  begin
    taken[me] := false;
    taken[0] := false
  end
end;
//>>
