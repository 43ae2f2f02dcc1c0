program MonitorBuffer;
const
  Size = 2;
  Pairs = 2;
  Items = 2;
var wasFull: boolean;

monitor buffer;
var
  slot: array[1..Size] of integer;
  first, count: integer;

  //<< declarations
  { Declare your conditions here. }
  //>>

  procedure put(item: integer);
  begin
    //<< before-put
    { Before putting. }
    //>>
    assert(count < Size);
    slot[(first + count) mod Size + 1] := item;
    count := count + 1;
    if count = Size then wasFull := true;
    //<< after-put
    { After putting. }
    //>>
  end;

  procedure take(var item: integer);
  begin
    //<< before-take
    { Before taking. }
    //>>
    assert(count > 0);
    item := slot[first + 1];
    first := (first + 1) mod Size;
    count := count - 1;
    //<< after-take
    { After taking. }
    //>>
  end;
end;

procedure producer;
var k: integer;
begin
  for k := 1 to Items do buffer.put(k)
end;

procedure consumer;
var k, item: integer;
begin
  for k := 1 to Items do
  begin
    buffer.take(item);
    assert(item > 0)
  end
end;

{ In a full buffer, each take makes room for one put. }
procedure keepFull;
var k, item: integer;
begin
  for k := 1 to Size do buffer.put(k);
  for k := 1 to Size do
  begin
    cobegin buffer.put(Size + k); buffer.take(item) coend;
    assert(item = k)
  end
end;

var i: integer;

possible wasFull;
terminates;

begin
  cobegin
    for i := 1 to Pairs do producer;
    for i := 1 to Pairs do consumer
  coend;
  keepFull
end.
