program Banker;
const
  Capital = 3;
  Clients = 3;
  Visits = 1;
var claim: array[1..Clients] of integer;

//<< bank
var
  coins: semaphore := Capital;
  loan: array[1..Clients] of integer;

procedure borrow(me: integer);
begin
  wait(coins);
  loan[me] := loan[me] + 1
end;

procedure repay(me: integer);
begin
  while loan[me] > 0 do
  begin
    loan[me] := loan[me] - 1;
    signal(coins)
  end
end;
//>>

var
  lent, claimed, i: integer;  { claimed: the claims of those who hold a loan }

procedure visit(me: integer);
var wanted, coin: integer;
begin
  wanted := 1 + random(claim[me]);
  for coin := 1 to wanted do
  begin
    borrow(me);
    atomic
    begin
      lent := lent + 1;
      assert(lent <= Capital);
      if coin = 1 then claimed := claimed + claim[me]
    end
  end;
  atomic begin lent := lent - wanted; claimed := claimed - claim[me] end;
  repay(me)
end;

procedure client(me: integer);
var n: integer;
begin
  for n := 1 to Visits do visit(me)
end;

possible claimed > Capital;
terminates;

begin
  for i := 1 to Clients do read(claim[i]);
  cobegin for i := 1 to Clients do client(i) coend
end.
