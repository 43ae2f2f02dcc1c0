//<< library
function reversed(n: integer): integer;
var rest, digit, answer: integer;

  procedure chop;
  begin
    digit := rest mod 10;
    rest := rest div 10
  end;

begin
  rest := n;
  answer := 0;
  while rest > 0 do
  begin
    chop;
    answer := 10 * answer + digit
  end;
  reversed := answer
end;
//>>
