{ A bounded buffer as a server, in the style of Ada: it accepts only the calls that it can serve. }
program RendezvousBuffer;
const Size = 2;

process buffer;
entry put(item: integer);
entry take(var item: integer);
var
  slot: array[0..Size - 1] of integer;
  oldest, count: integer;
begin
  repeat
    select
      when count < Size =>
        { The caller waits only for the statement after `do`. }
        accept put(item: integer) do slot[(oldest + count) mod Size] := item;
        count := count + 1
    or
      when count > 0 =>
        accept take(var item: integer) do item := slot[oldest];
        oldest := (oldest + 1) mod Size;
        count := count - 1
    or
      terminate { once nobody is left to call }
    end
  forever
end;

process producer;
var i: integer;
begin
  for i := 1 to 5 do buffer.put(i)
end;

process consumer;
var i, item: integer;
begin
  for i := 1 to 5 do
  begin
    buffer.take(item);
    assert(item = i);
    writeln('got ', item)
  end
end;

begin
  cobegin buffer; producer; consumer coend
end.
