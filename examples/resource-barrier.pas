{ A reusable barrier as a resource: guards do the waiting, and requeue passes a caller on. }
program ResourceBarrier;
const N = 3;
var
  lap: array[1..N] of integer;
  i: integer;

{ Nobody gets two laps ahead. }
invariant (abs(lap[1] - lap[2]) <= 1) and (abs(lap[2] - lap[3]) <= 1);
terminates;

resource barrier;
export arrive;
var
  waiting: integer;
  open: boolean;

  guarded procedure leave when open;
  begin
    waiting := waiting - 1;
    open := waiting > 0 { the last one out shuts the gate }
  end;

  guarded procedure arrive when not open;
  begin
    waiting := waiting + 1;
    open := waiting = N;
    requeue leave
  end;
end;

procedure runner(id: integer);
begin
  while lap[id] < 3 do
  begin
    lap[id] := lap[id] + 1;
    writeln(id, ' ends lap ', lap[id]);
    barrier.arrive
  end
end;

begin
  cobegin
    for i := 1 to N do runner(i)
  coend
end.
