program RegionBuffer;
const Size = 2;

//<< buffer
var
  buffer: shared record
    slot: array[0..Size - 1] of integer;
    first, count: integer
  end;

procedure put(item: integer);
begin

end;

procedure take(var item: integer);
begin

end;
//>>

const
  Pairs = 2;
  Items = 2;
var
  { Item 10 * p + k is the k-th of producer p. }
  pending: array[1..Pairs, 1..Items] of boolean;
  stored, asked, i: integer;

procedure producer(me: integer);
var k: integer;
begin
  for k := 1 to Items do
  begin
    pending[me, k] := true;
    put(10 * me + k);
    atomic begin stored := stored + 1; assert(stored - asked <= Size) end
  end
end;

procedure consumer;
var
  latest: array[1..Pairs] of integer;
  turn, item, p, k: integer;
begin
  for turn := 1 to Items do
  begin
    atomic asked := asked + 1;
    take(item);
    atomic
    begin
      p := item div 10;
      k := item mod 10;
      assert((p >= 1) and (p <= Pairs) and (k >= 1) and (k <= Items));
      assert(pending[p, k] and (k > latest[p]));
      pending[p, k] := false;
      latest[p] := k
    end
  end
end;

{ In a full buffer, each take makes room for one put. }
procedure keepFull;
var k, item: integer;
begin
  for k := 1 to Size do put(k);
  for k := 1 to Size do
  begin
    cobegin put(Size + k); take(item) coend;
    assert(item = k)
  end
end;

possible stored - asked = Size;
terminates;

begin
  cobegin
    for i := 1 to Pairs do producer(i);
    for i := 1 to Pairs do consumer
  coend;
  keepFull
end.
