program OntoTheStack;
const Callers = 2;

//<< library
var rest, digit, answer: integer;

procedure chop;
begin
  digit := rest mod 10;
  rest := rest div 10
end;

function reversed(n: integer): integer;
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

var
  given, expected: array[1..Callers] of integer;
  i: integer;

terminates;

begin
  for i := 1 to Callers do read(given[i], expected[i]);
  cobegin
    for i := 1 to Callers do assert(reversed(given[i]) = expected[i])
  coend
end.
