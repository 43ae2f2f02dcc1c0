program SilentSupplier;
const Rounds = 2;
type Thing = 0..2;  { tobacco, paper, match }
var
  offered: array[Thing] of semaphore := 0;
  finished: semaphore := 0;
  needed, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure supplier;
var round, missing: integer;
begin
  for round := 1 to Rounds do
  begin
    missing := random(3);
    needed := missing;
    signal(offered[(missing + 1) mod 3]);
    signal(offered[(missing + 2) mod 3]);
    wait(finished)
  end
end;

procedure helper(mine: Thing);
begin
  while true do
  begin
    //<< helping
    wait(offered[mine]);
    //>>
  end
end;

procedure smoker(own: Thing);
begin
  while true do
  begin
    //<< before smoking
    { Before smoking. }
    //>>
    atomic begin assert(needed = own); needed := -1 end;
    signal(finished)
  end
end;

terminates;

begin
  needed := -1;
  cobegin
    supplier;
    for i := 0 to 2 do daemon helper(i);
    for i := 0 to 2 do daemon smoker(i)
  coend
end.
