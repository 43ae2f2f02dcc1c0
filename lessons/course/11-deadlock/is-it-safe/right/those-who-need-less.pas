//<< test
function safe(cash: integer; loan, need: Amounts): boolean;
var c, other, available: integer;
begin
  safe := true;
  for c := 1 to Clients do
  begin
    available := cash;
    for other := 1 to Clients do
      if need[other] < need[c] then available := available + loan[other];
    if need[c] > available then safe := false
  end
end;
//>>
