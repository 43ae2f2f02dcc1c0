program KernelSemaphore;
const
  N = 3;
  Units = 1;
type Status = (ready, blocked);
var state: array[1..N] of Status;

//<< instructions
var count: integer := Units;

procedure doWait(p: integer);
begin

end;

procedure doSignal;
begin

end;
//>>

var
  pool: section := Units;
  i: integer;

procedure user(me: integer);
begin
  while true do
  begin
    noncritical;
    atomic doWait(me);
    while state[me] = blocked do ;  { stands for the scheduler passing it over }
    critical(pool) begin end;
    trying;
    atomic doSignal;
    progress
  end
end;

possible inside(pool) = Units;

begin
  cobegin for i := 1 to N do user(i) coend
end.
