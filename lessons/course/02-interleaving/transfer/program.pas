program Bank;
const
  Orders = 2;
  Money = 100;
var
  current: integer := Money;
  savings: integer;

//<< transfer
procedure transfer(amount: integer; var done: boolean);
begin
  done := current >= amount;
  if done then
  begin
    current := current - amount;
    savings := savings + amount
  end
end;
//>>

var
  amounts: array[1..Orders] of integer;
  moved, i: integer;

procedure order(amount: integer);
var done: boolean;
begin
  done := amount mod 20 = 0;  { any old value: transfer must set it }
  transfer(amount, done);
  if done then
    atomic moved := moved + amount
  else
    assert(current < amount)
end;

invariant current + savings = Money;
invariant (current >= 0) and (savings >= 0);
terminates;

begin
  for i := 1 to Orders do read(amounts[i]);
  cobegin for i := 1 to Orders do order(amounts[i]) coend;
  assert(savings = moved)
end.
