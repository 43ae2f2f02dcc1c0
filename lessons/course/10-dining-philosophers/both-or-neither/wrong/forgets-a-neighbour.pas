// fails: no-deadlock
//<< table
var
  state: array[0..N - 1] of (thinking, hungry, eating);
  mutex: semaphore := 1;
  go: array[0..N - 1] of semaphore := 0;

procedure offer(k: integer);
begin
  if (state[k] = hungry) and (state[(k + 1) mod N] <> eating) and (state[(k + N - 1) mod N] <> eating) then
  begin
    state[k] := eating;
    signal(go[k])
  end
end;

procedure pickUp(me: integer);
begin
  wait(mutex);
  state[me] := hungry;
  offer(me);
  signal(mutex);
  wait(go[me])
end;

procedure putDown(me: integer);
begin
  wait(mutex);
  state[me] := thinking;
  offer((me + 1) mod N);
  signal(mutex)
end;
//>>
