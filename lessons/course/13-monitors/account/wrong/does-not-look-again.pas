// fails: assertions
//<< account
  var
    balance: integer;
    richer: condition;

  procedure deposit(amount: integer);
  begin
    balance := balance + amount;
    broadcast(richer)
  end;

  procedure withdraw(amount: integer);
  begin
    if balance < amount then waitc(richer);
    balance := balance - amount
  end;
//>>
