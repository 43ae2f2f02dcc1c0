//<< choose
function choose: integer;
var start, k: integer;
begin
  choose := 0;
  start := random(N);
  for k := start to start + N - 1 do
    if ready[k mod N + 1] then choose := k mod N + 1
end;
//>>
