{ A bounded buffer with conditional critical regions: say what to wait for, and never signal. }
program RegionBuffer;
const Size = 2;
var
  { The compiler lets nobody touch this outside a region. }
  buffer: shared record
    slot: array[0..Size - 1] of integer;
    oldest, count: integer
  end;

invariant (buffer.count >= 0) and (buffer.count <= Size);

procedure producer;
var i: integer;
begin
  for i := 1 to 5 do
    region buffer when count < Size do
    begin
      slot[(oldest + count) mod Size] := i;
      count := count + 1
    end
end;

procedure consumer;
var i, item: integer;
begin
  for i := 1 to 5 do
  begin
    region buffer when count > 0 do
    begin
      item := slot[oldest];
      oldest := (oldest + 1) mod Size;
      count := count - 1
    end;
    assert(item = i);
    writeln('got ', item)
  end
end;

begin
  cobegin producer; consumer coend
end.
