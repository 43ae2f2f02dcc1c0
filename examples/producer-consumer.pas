{ A producer and a consumer share two slots; semaphores count the full and the empty ones. }
program ProducerConsumer;
var
  slot: array[0..1] of integer;
  spaces: semaphore := 2;
  items: semaphore := 0;

procedure producer;
var i: integer;
begin
  for i := 1 to 5 do
  begin
    wait(spaces);
    slot[i mod 2] := i * i;
    signal(items)
  end
end;

procedure consumer;
var i: integer;
begin
  for i := 1 to 5 do
  begin
    wait(items);
    assert(slot[i mod 2] = i * i);
    writeln('got ', slot[i mod 2]);
    signal(spaces)
  end
end;

begin
  cobegin producer; consumer coend
end.
