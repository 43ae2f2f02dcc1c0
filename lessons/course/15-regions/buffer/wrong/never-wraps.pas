// fails: no-deadlock
//<< buffer
var
  buffer: shared record
    slot: array[0..Size - 1] of integer;
    first, count: integer
  end;

procedure put(item: integer);
begin
  region buffer when first + count < Size do
  begin
    slot[first + count] := item;
    count := count + 1
  end
end;

procedure take(var item: integer);
begin
  region buffer when count > 0 do
  begin
    item := slot[first];
    first := first + 1;
    count := count - 1;
    if count = 0 then first := 0
  end
end;
//>>
