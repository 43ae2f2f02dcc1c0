program Scheduler;
const N = 4;
var ready: array[1..N] of boolean;

//<< choose
function choose: integer;
begin
  choose := 1 + random(N)
end;
//>>

var chosen, p: integer;

possible (chosen = 1) or not ready[1];
possible (chosen = 2) or not ready[2];
possible (chosen = 3) or not ready[3];
possible (chosen = 4) or not ready[4];
terminates;

begin
  for p := 1 to N do read(ready[p]);
  cobegin chosen := choose coend;
  if chosen = 0 then
    for p := 1 to N do assert(not ready[p])
  else
    assert(ready[chosen])
end.
