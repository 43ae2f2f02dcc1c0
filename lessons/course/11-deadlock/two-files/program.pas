program TwoFiles;
var orders, ledger: semaphore := 1;

procedure copier;
begin
  wait(orders);
  wait(ledger);
  writeln('copied');
  signal(ledger);
  signal(orders)
end;

procedure auditor;
begin
  wait(ledger);
  wait(orders);
  writeln('checked');
  signal(orders);
  signal(ledger)
end;

begin
  cobegin copier; auditor coend
end.
