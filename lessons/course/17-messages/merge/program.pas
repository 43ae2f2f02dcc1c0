program Merging;
const Sources = 2;
var
  inlet: array[1..Sources] of channel of integer;
  outlet: channel of integer;

daemon process merge;
//<< variables
var k, value: integer;
//>>
begin
  //<< merge
  { Pass the values on. }
  //>>
end;

var
  count: array[1..Sources] of integer;
  total, i: integer;

{ Value 10 * s + k is the k-th of source s. }
process source(me: integer);
var k: integer;
begin
  for k := 1 to count[me] do inlet[me] ! 10 * me + k
end;

process sink;
var
  seen: array[1..Sources] of integer;
  k, value, from: integer;
begin
  for k := 1 to total do
  begin
    outlet ? value;
    from := value div 10;
    assert((from >= 1) and (from <= Sources));
    seen[from] := seen[from] + 1;
    assert((value mod 10 = seen[from]) and (seen[from] <= count[from]))
  end
end;

terminates;

begin
  for i := 1 to Sources do
  begin
    count[i] := random(3);
    total := total + count[i]
  end;
  cobegin
    merge;
    sink;
    for i := 1 to Sources do source(i)
  coend
end.
