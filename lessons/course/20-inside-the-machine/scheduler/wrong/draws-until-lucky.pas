// fails: terminates
//<< choose
function choose: integer;
var p: integer;
begin
  repeat p := 1 + random(N) until ready[p];
  choose := p
end;
//>>
