program Deposits;
const N = 2;
var balance, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure customer;
begin
  //<< before
  { Before the deposit. }
  //>>
  balance := balance + 10;
  //<< after
  { After the deposit. }
  //>>
end;

terminates;

begin
  cobegin for i := 1 to N do customer coend;
  assert(balance = 10 * N)
end.
