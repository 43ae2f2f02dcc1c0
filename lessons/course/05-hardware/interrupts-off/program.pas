program Drivers;
const N = 2;
var
  queue: array[1..N] of integer;
  count, preparing, waiting, i: integer;

procedure takeTime(var busy: integer);
begin
  atomic busy := busy + 1;
  atomic busy := busy - 1
end;

procedure driver(me: integer);
begin
  //<< start
  { Before preparing. }
  //>>
  takeTime(preparing);
  //<< before
  { Before queueing. }
  //>>
  queue[count + 1] := me;
  count := count + 1;
  //<< after
  { After queueing. }
  //>>
  takeTime(waiting);
  //<< finish
  { After waiting. }
  //>>
end;

possible preparing = N;
possible waiting = N;
terminates;

begin
  cobegin for i := 1 to N do driver(i) coend;
  for i := 1 to N do assert(queue[i] <> 0)
end.
