{ Broken (assertion): two turnstiles count visitors in one variable, and lose some. }
program LostUpdate;
var total: integer;

procedure turnstile;
var i: integer;
begin
  for i := 1 to 3 do
    { Three steps: load, add, store. The other process may run between any two. }
    total := total + 1
end;

begin
  cobegin turnstile; turnstile coend;
  writeln('counted ', total, ' of 6');
  assert(total = 6)
end.
