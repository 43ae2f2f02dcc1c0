// fails: no-deadlock
//<< buffer
  while true do
    select
      when first + count < Size =>
        accept put(item: integer) do slot[first + count] := item;
        count := count + 1
    or
      when count > 0 =>
        accept take(var item: integer) do item := slot[first];
        first := first + 1;
        count := count - 1;
        if count = 0 then first := 0
    end
//>>
