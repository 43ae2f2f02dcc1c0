//<< lock
var next, serving: integer;

procedure enter(me: integer);
var ticket: integer;
begin
  ticket := fetch_and_add(next, 1);
  if ticket = N - 1 then fetch_and_add(next, -N);
  while serving <> ticket mod N do
end;

procedure leave(me: integer);
begin
  serving := (serving + 1) mod N
end;
//>>
