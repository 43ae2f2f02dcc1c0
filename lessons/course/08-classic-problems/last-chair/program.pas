program LastChair;
const Chairs = 1;
var waiting: integer;

procedure customer;
begin
  if waiting < Chairs then
  begin
    waiting := waiting + 1;
    assert(waiting <= Chairs)
  end
  else
    writeln('Full. I will come back tomorrow.')
end;

begin
  cobegin customer; customer coend
end.
