program TornRead;
var current, savings: integer := 50;

procedure writer;
begin
  current := current - 30;
  savings := savings + 30
end;

procedure reader;
var total: integer;
begin
  total := current;
  total := total + savings;
  assert(total = 100)
end;

begin
  cobegin writer; reader coend
end.
