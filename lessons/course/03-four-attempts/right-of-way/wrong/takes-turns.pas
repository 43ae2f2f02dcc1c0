// fails: progress
//<< lock
var turn: integer;

procedure enter(me: integer);
begin
  while turn <> me do
end;

procedure leave(me: integer);
begin
  turn := 1 - me
end;
//>>
