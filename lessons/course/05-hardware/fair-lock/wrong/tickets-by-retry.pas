// fails: no-starvation
//<< lock
var next, serving: integer;

procedure enter(me: integer);
var ticket: integer;
begin
  repeat ticket := next until compare_and_swap(next, ticket, (ticket + 1) mod N);
  while serving <> ticket do
end;

procedure leave(me: integer);
begin
  serving := (serving + 1) mod N
end;
//>>
