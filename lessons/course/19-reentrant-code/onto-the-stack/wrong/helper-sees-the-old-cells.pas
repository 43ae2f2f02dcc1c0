// fails: terminates
//<< library
var rest, digit: integer;

procedure chop;
begin
  digit := rest mod 10;
  rest := rest div 10
end;

function reversed(n: integer): integer;
var rest, digit, answer: integer;
begin
  rest := n;
  while rest > 0 do
  begin
    chop;
    answer := 10 * answer + digit
  end;
  reversed := answer
end;
//>>
