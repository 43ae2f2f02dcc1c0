program FindTheInvariant;
const Units = 2;

function holds(free, holders, waiting: integer): boolean;
begin
  //<< invariant
  holds := (holders <= Units) and ((waiting = 0) or (free <= 0))
  //>>
end;

var free, holders, waiting: integer;

procedure down;
begin
  if free = 0 then waiting := waiting + 1
  else begin free := free - 1; holders := holders + 1 end
end;

{ A holder gives its unit back. A waiter, if there is one, takes it at once. }
procedure up;
begin
  if waiting > 0 then waiting := waiting - 1
  else begin free := free + 1; holders := holders - 1 end
end;

terminates;

begin
  { Step 1: it is true at the start. }
  assert(holds(Units, 0, 0));

  free := random(Units + 5) - 2;
  holders := random(Units + 3);
  waiting := random(4);
  writeln('Suppose free = ', free, ', holders = ', holders, ', waiting = ', waiting);
  if holds(free, holders, waiting) then
  begin
    { Step 3: what we want follows from it. }
    assert(holders <= Units);
    assert((waiting = 0) or (free <= 0));

    { Step 2: each operation keeps it true. }
    if (holders > 0) and (random(2) = 0) then up else down;
    assert(holds(free, holders, waiting))
  end
end.
