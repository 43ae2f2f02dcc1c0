// fails: assertions
//<< buffer
  while true do
    select
      when count < Size =>
        accept put(item: integer) do slot[(first + count) mod Size] := item;
        count := count + 1
    or
      accept take(var item: integer) do item := slot[first];
        first := (first + 1) mod Size;
        count := count - 1
    end
//>>
