//<< bank
var
  mutex: semaphore := 1;
  cash: integer := Capital;
  loan: array[1..Clients] of integer;
  bell: array[1..Clients] of semaphore := 0;
  asleep: array[1..Clients] of boolean;

procedure offer(c: integer);
begin
  if asleep[c] and (claim[c] - loan[c] <= cash) then
  begin
    asleep[c] := false;
    cash := cash - 1;
    loan[c] := loan[c] + 1;
    signal(bell[c])
  end
end;

procedure borrow(me: integer);
begin
  wait(mutex);
  asleep[me] := true;
  offer(me);
  signal(mutex);
  wait(bell[me])
end;

procedure repay(me: integer);
var c: integer;
begin
  wait(mutex);
  cash := cash + loan[me];
  loan[me] := 0;
  for c := 1 to Clients do offer(c);
  signal(mutex)
end;
//>>
