program ForgottenUnlock;
var
  balance: integer := 30;
  mutex: semaphore := 1;

procedure deposit(amount: integer);
begin
  wait(mutex);
  balance := balance + amount;
  signal(mutex)
end;

procedure withdraw(amount: integer);
begin
  wait(mutex);
  if balance < amount then
    writeln('Refused.')
  else
  begin
    balance := balance - amount;
    signal(mutex)
  end
end;

begin
  cobegin deposit(40); withdraw(50) coend
end.
