// fails: hidden
//<< buffer
  while true do
    select
      when count < 2 =>
        accept put(item: integer) do slot[(first + count) mod Size] := item;
        count := count + 1
    or
      when count > 0 =>
        accept take(var item: integer) do item := slot[first];
        first := (first + 1) mod Size;
        count := count - 1
    end
//>>
