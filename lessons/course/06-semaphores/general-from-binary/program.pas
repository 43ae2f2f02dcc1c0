program GeneralFromBinary;
const
  Users = 3;
  Units = 2;

//<< semaphore
var count: integer := Units;

procedure take;
begin

end;

procedure give;
begin

end;
//>>

var
  pool: section := Units;
  i: integer;

procedure user;
var turn: integer;
begin
  for turn := 1 to 2 do
  begin
    take;
    critical(pool) begin end;
    give
  end
end;

possible inside(pool) = Units;
terminates;

begin
  cobegin for i := 1 to Users do user coend;
  { No unit is lost, and one that comes back can be taken at once. }
  for i := 1 to Units do take;
  cobegin take; give coend
end.
