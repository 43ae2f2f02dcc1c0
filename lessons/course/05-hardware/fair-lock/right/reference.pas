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
  next := (me + 1) mod N;
  while (next <> me) and not waiting[next] do next := (next + 1) mod N;
  if next = me then locked := false else waiting[next] := false
end;
//>>
