program Filter;
const N = 3;

//<< lock
var
  level: array[1..N] of integer;     { the room that each process has reached }
  last: array[1..N - 1] of integer;  { who came last to each room }

procedure enter(me: integer);
begin

end;

procedure leave(me: integer);
begin

end;
//>>

procedure contender(me: integer);
begin
  while true do
  begin
    noncritical;
    enter(me);
    critical begin end;
    trying;
    leave(me);
    progress
  end
end;

var i: integer;

begin
  cobegin for i := 1 to N do contender(i) coend
end.
