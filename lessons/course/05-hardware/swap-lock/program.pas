program SwapLock;
const N = 2;

//<< lock
var locked: boolean;

procedure acquire;
begin

end;

procedure release;
begin

end;
//>>

procedure contender;
begin
  while true do
  begin
    noncritical;
    acquire;
    critical begin end;
    trying;
    release;
    progress
  end
end;

var i: integer;

begin
  cobegin for i := 1 to N do contender coend
end.
