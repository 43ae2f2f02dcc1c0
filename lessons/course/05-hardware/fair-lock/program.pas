program FairLock;
const N = 3;

//<< lock
var locked: boolean;

procedure enter(me: integer);
begin
  while test_and_set(locked) do
end;

procedure leave(me: integer);
begin
  locked := false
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
  cobegin for i := 0 to N - 1 do contender(i) coend
end.
