// fails: assertions
//<< buffer
var
  buffer: shared record
    slot: array[0..Size - 1] of integer;
    first, count: integer
  end;

procedure put(item: integer);
begin
  region buffer when count < Size do
  begin
    slot[(first + count) mod Size] := item;
    count := count + 1
  end
end;

procedure take(var item: integer);
begin
  region buffer when count > 0 do
  begin
    item := slot[count - 1];
    count := count - 1
  end
end;
//>>
