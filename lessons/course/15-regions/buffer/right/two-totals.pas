//<< buffer
var
  buffer: shared record
    slot: array[0..Size - 1] of integer;
    puts, takes: integer
  end;

procedure put(item: integer);
begin
  region buffer when puts - takes < Size do
  begin
    slot[puts mod Size] := item;
    puts := puts + 1
  end
end;

procedure take(var item: integer);
begin
  region buffer when puts > takes do
  begin
    item := slot[takes mod Size];
    takes := takes + 1
  end
end;
//>>
