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
  pastWait, i: integer;  { pastWait: those that have called doWait, and not yet doSignal }

function blockedNow: integer;
var p, total: integer;
begin
  total := 0;
  for p := 1 to N do
    if state[p] = blocked then total := total + 1;
  blockedNow := total
end;

procedure user(me: integer);
begin
  while true do
  begin
    noncritical;
    atomic begin doWait(me); pastWait := pastWait + 1 end;
    while state[me] = blocked do ;  { stands for the scheduler passing it over }
    critical(pool) begin end;
    trying;
    atomic begin doSignal; pastWait := pastWait - 1 end;
    progress
  end
end;

invariant (blockedNow = 0) or (pastWait - blockedNow >= Units);
possible inside(pool) = Units;

begin
  cobegin for i := 1 to N do user(i) coend
end.
