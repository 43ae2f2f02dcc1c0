program PartialSums;
const
  Workers = 2;
  Size = 3;
type Share = array[1..Size] of integer;
var
  total, lockings: integer;
  mutex: semaphore := 1;

procedure addToTotal(amount: integer);
begin
  wait(mutex);
  total := total + amount;
  lockings := lockings + 1;
  signal(mutex)
end;

//<< worker
procedure worker(numbers: Share);
var k: integer;
begin
  for k := 1 to Size do addToTotal(numbers[k])
end;
//>>

var
  shares: array[1..Workers] of Share;
  expected, i, j: integer;

terminates;

begin
  for i := 1 to Workers do
    for j := 1 to Size do
    begin
      read(shares[i, j]);
      expected := expected + shares[i, j]
    end;
  cobegin for i := 1 to Workers do worker(shares[i]) coend;
  assert(total = expected);
  assert(lockings <= Workers)
end.
