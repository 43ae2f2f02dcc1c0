program PeckingOrder;
const N = 3;

//<< lock
var wants: array[1..N] of boolean;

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
