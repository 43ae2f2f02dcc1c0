//<< door
var
  mutex: semaphore := 1;
  gate: array[Sex] of semaphore := 0;
  queued: array[Sex] of integer;
  used: integer;
  sign: Sex;

procedure admit(who: Sex);
begin
  while (queued[who] > 0) and ((used = 0) or ((sign = who) and (used < Stalls))) do
  begin
    sign := who;
    used := used + 1;
    queued[who] := queued[who] - 1;
    signal(gate[who])
  end
end;

procedure enter(who: Sex);
begin
  wait(mutex);
  queued[who] := queued[who] + 1;
  admit(who);
  signal(mutex);
  wait(gate[who])
end;

procedure leave(who: Sex);
begin
  wait(mutex);
  used := used - 1;
  admit(woman);
  admit(man);
  signal(mutex)
end;
//>>
