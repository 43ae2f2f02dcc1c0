// fails: possible
//<< forks
procedure pickUp(me: integer);
var k: integer;
begin
  for k := 0 to N - 1 do wait(fork[k])
end;

procedure putDown(me: integer);
var k: integer;
begin
  for k := 0 to N - 1 do signal(fork[k])
end;
//>>
