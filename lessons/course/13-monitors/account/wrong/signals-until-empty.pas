// fails: hidden
//<< account
  var
    balance: integer;
    richer: condition;

  procedure deposit(amount: integer);
  begin
    balance := balance + amount;
    while not empty(richer) do signalc(richer)
  end;

  procedure withdraw(amount: integer);
  begin
    while balance < amount do waitc(richer);
    balance := balance - amount
  end;
//>>
