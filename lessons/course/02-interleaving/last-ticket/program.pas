program LastTicket;
const
  Agents = 2;
  Seats = 1;

//<< office
var left: integer := Seats;

procedure sell(var seat: integer);
begin
  if left > 0 then
  begin
    seat := left;
    left := left - 1
  end
  else
    seat := 0
end;
//>>

var
  taken: array[1..Seats] of boolean;
  sold, i: integer;

procedure agent;
var seat: integer;
begin
  seat := -1;  { sell must replace this }
  sell(seat);
  if seat <> 0 then
    atomic begin
      assert((seat >= 1) and (seat <= Seats));
      assert(not taken[seat]);
      taken[seat] := true;
      sold := sold + 1
    end
end;

terminates;

begin
  cobegin for i := 1 to Agents do agent coend;
  assert((sold = Seats) or (sold = Agents))
end.
