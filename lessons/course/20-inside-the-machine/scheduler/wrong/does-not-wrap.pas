// fails: hidden, assertions
//<< choose
function choose: integer;
var p: integer;
begin
  p := 1 + random(N);
  while (p <= N) and not ready[p] do p := p + 1;
  if p > N then choose := 0 else choose := p
end;
//>>
