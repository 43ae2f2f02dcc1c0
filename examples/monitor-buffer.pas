{ A bounded buffer as a Hoare monitor, with a condition for each reason to wait. }
program MonitorBuffer;
const Size = 2;

monitor buffer;
var
  slot: array[0..Size - 1] of integer;
  oldest, count: integer;
  notFull, notEmpty: condition;

  invariant (count >= 0) and (count <= Size);

  procedure put(item: integer);
  begin
    { `if` will do, since a woken process runs next. Under Mesa it must be `while`. }
    if count = Size then waitc(notFull);
    slot[(oldest + count) mod Size] := item;
    count := count + 1;
    signalc(notEmpty)
  end;

  function take: integer;
  begin
    if count = 0 then waitc(notEmpty);
    take := slot[oldest];
    oldest := (oldest + 1) mod Size;
    count := count - 1;
    signalc(notFull)
  end;
end;

procedure producer;
var i: integer;
begin
  for i := 1 to 4 do buffer.put(i)
end;

procedure consumer;
var first, second: integer;
begin
  first := buffer.take;
  second := buffer.take;
  assert(first < second);
  writeln('got ', first, ' and ', second)
end;

begin
  cobegin producer; consumer; consumer coend
end.
