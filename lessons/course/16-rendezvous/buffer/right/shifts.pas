//<< variables
var
  slot: array[1..Size] of integer;
  count, k: integer;
//>>
//<< buffer
  repeat
    pri select
      when count > 0 =>
        accept take(var item: integer) do
        begin
          item := slot[1];
          for k := 2 to count do slot[k - 1] := slot[k];
          count := count - 1
        end
    or
      when count < Size =>
        accept put(item: integer) do
        begin
          count := count + 1;
          slot[count] := item
        end
    end
  forever
//>>
