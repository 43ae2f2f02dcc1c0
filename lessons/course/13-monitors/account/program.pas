program WaitingForMoney;
{$monitors mesa}

monitor account;
  //<< account
  var balance: integer;

  procedure deposit(amount: integer);
  begin

  end;

  procedure withdraw(amount: integer);
  begin

  end;
  //>>
begin
  //<< initialisation
  { Variables start at 0 or false, unless you set them here. }
  //>>
end;

const
  Coin = 10;
  BigClients = 1;
var
  paidIn, paidOut, i: integer;
  thanks: semaphore := 0;

procedure client(amount: integer);
begin
  account.withdraw(amount);
  atomic begin paidOut := paidOut + amount; assert(paidOut <= paidIn) end;
  signal(thanks)
end;

procedure pay(amount: integer);
begin
  atomic paidIn := paidIn + amount;
  account.deposit(amount)
end;

terminates;

begin
  cobegin
    client(Coin);
    client(Coin);
    for i := 1 to BigClients do client(3 * Coin);
    begin pay(Coin); wait(thanks); pay(Coin + BigClients * 3 * Coin) end
  coend;
  { Deposits add up, and what is not withdrawn stays. }
  pay(2 * Coin);
  pay(2 * Coin);
  client(Coin);
  client(3 * Coin)
end.
