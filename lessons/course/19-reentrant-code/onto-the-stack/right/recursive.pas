//<< library
function onto(rest, answer: integer): integer;
begin
  if rest = 0 then onto := answer else onto := onto(rest div 10, 10 * answer + rest mod 10)
end;

function reversed(n: integer): integer;
begin
  reversed := onto(n, 0)
end;
//>>
