program StolenItem;
{$monitors mesa}

monitor shelf;
var
  count: integer;
  filled: condition;

  procedure put;
  begin
    count := count + 1;
    signalc(filled)
  end;

  procedure take;
  begin
    if count = 0 then
      waitc(filled);
    assert(count > 0);
    count := count - 1
  end;
end;

begin
  cobegin
    shelf.take;
    shelf.take;
    begin shelf.put; shelf.put end
  coend
end.
