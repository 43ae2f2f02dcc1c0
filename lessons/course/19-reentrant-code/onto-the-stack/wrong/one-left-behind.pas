// fails: assertions
//<< library
var digit: integer;

procedure chop(var rest: integer);
begin
  digit := rest mod 10;
  rest := rest div 10
end;

function reversed(n: integer): integer;
var answer: integer;
begin
  while n > 0 do
  begin
    chop(n);
    answer := 10 * answer + digit
  end;
  reversed := answer
end;
//>>
