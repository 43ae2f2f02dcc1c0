// fails: no-deadlock
//<< account
  var
    balance: integer;
    richer: condition;

  procedure deposit(amount: integer);
  begin
    balance := amount;
    broadcast(richer)
  end;

  procedure withdraw(amount: integer);
  begin
    while balance < amount do waitc(richer);
    balance := balance - amount
  end;
//>>
