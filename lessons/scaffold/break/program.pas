program LastSeat;
var sold: integer;

procedure clerk;
begin
  if sold = 0 then
    sold := sold + 1
end;

begin
  cobegin clerk; clerk coend;
  assert(sold = 1)
end.
