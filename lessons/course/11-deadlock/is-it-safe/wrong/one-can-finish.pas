// fails: assertions
//<< test
function safe(cash: integer; loan, need: Amounts): boolean;
var
  done: array[1..Clients] of boolean;
  finished, pass, c: integer;
begin
  for pass := 1 to Clients do
    for c := 1 to Clients do
      if not done[c] and (need[c] <= cash) then
      begin
        done[c] := true;
        finished := finished + 1;
        cash := cash + loan[c]
      end;
  safe := finished > 0
end;
//>>
