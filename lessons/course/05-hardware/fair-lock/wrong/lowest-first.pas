// fails: no-starvation
//<< lock
var
  locked: boolean;
  waiting: array[0..N - 1] of boolean;

procedure enter(me: integer);
begin
  waiting[me] := true;
  while waiting[me] and test_and_set(locked) do ;
  waiting[me] := false
end;

procedure leave(me: integer);
var next: integer;
begin
  while (next < N) and not waiting[next] do next := next + 1;
  if next = N then locked := false else waiting[next] := false
end;
//>>
