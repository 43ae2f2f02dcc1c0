// fails: no-deadlock
//<< bank
var
  mutex: semaphore := 1;
  bell: array[1..Clients] of semaphore := 0;
  asleep: array[1..Clients] of boolean;
  loan: array[1..Clients] of integer;

function safe: boolean;
var
  done: array[1..Clients] of boolean;
  cash, finished, pass, c: integer;
begin
  cash := Capital;
  for c := 1 to Clients do cash := cash - loan[c];
  for pass := 1 to Clients do
    for c := 1 to Clients do
      if not done[c] and (claim[c] - loan[c] <= cash) then
      begin
        done[c] := true;
        finished := finished + 1;
        cash := cash + loan[c]
      end;
  safe := finished > 0
end;

procedure borrow(me: integer);
begin
  wait(mutex);
  loan[me] := loan[me] + 1;
  while not safe do
  begin
    loan[me] := loan[me] - 1;
    asleep[me] := true;
    signal(mutex);
    wait(bell[me]);
    wait(mutex);
    loan[me] := loan[me] + 1
  end;
  signal(mutex)
end;

procedure repay(me: integer);
var c: integer;
begin
  wait(mutex);
  loan[me] := 0;
  for c := 1 to Clients do
    if asleep[c] then
    begin
      asleep[c] := false;
      signal(bell[c])
    end;
  signal(mutex)
end;
//>>
