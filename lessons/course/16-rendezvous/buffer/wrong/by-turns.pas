// fails: possible
//<< buffer
  while true do
  begin
    accept put(item: integer) do slot[0] := item;
    accept take(var item: integer) do item := slot[0]
  end
//>>
