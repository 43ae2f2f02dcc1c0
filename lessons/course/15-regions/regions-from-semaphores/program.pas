program RegionsFromSemaphores;
const N = 3;

//<< region
{ Declare what you need here. }

procedure enter(me: integer);
begin

end;

procedure retry(me: integer);
begin

end;

procedure leave(me: integer);
begin

end;
//>>

const Rounds = 2;
var
  place: array[0..N - 1] of integer;
  visits, i, other: integer;

{ region visits when visits mod N = place[me] do visits := visits + 1 }
procedure visit(me: integer);
var seen, before: integer;
begin
  enter(me);
  critical seen := visits;
  while seen mod N <> place[me] do
  begin
    before := seen;
    retry(me);
    critical seen := visits;
    assert(seen > before)
  end;
  critical visits := seen + 1;
  leave(me)
end;

procedure visitor(me: integer);
var round: integer;
begin
  for round := 1 to Rounds do visit(me)
end;

terminates;

begin
  { The processes take turns in a shuffled order. }
  for i := 0 to N - 1 do
  begin
    other := random(i + 1);
    place[i] := place[other];
    place[other] := i
  end;
  cobegin for i := 0 to N - 1 do visitor(i) coend
end.
