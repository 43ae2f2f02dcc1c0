program BoundedBuffer;
const
  Size = 2;
  Items = 4;

//<< buffer
var
  ring: array[0..Size - 1] of integer;
  head, tail: integer;

procedure put(item: integer);
begin

end;

procedure take(var item: integer);
begin

end;
//>>

var
  data: array[1..Items] of integer;
  sent, asked, i: integer;

procedure producer;
var n: integer;
begin
  for n := 1 to Items do
  begin
    put(data[n]);
    sent := n
  end
end;

procedure consumer;
var n, got: integer;
begin
  for n := 1 to Items do
  begin
    asked := n;
    take(got);
    assert(got = data[n])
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

invariant sent - asked <= Size;
possible sent - asked = Size;
terminates;

begin
  for i := 1 to Items do read(data[i]);
  cobegin producer; consumer coend;
  keepFull
end.
