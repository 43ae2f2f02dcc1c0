program SemaphoreFromMonitor;
const Units = 1;

monitor sem;
  //<< semaphore
  { Declare your variables and conditions here. }

  procedure down;
  begin

  end;

  procedure up;
  begin

  end;
  //>>
begin
  //<< initialisation
  { Variables start at 0 or false, unless you set them here. }
  //>>
end;

const
  Takers = 2;
  Gifts = 2 * Takers - Units;
var asked, taken, offered, given, i: integer;

procedure taker;
var k: integer;
begin
  for k := 1 to 2 do
  begin
    atomic asked := asked + 1;
    sem.down;
    atomic begin taken := taken + 1; assert(taken <= Units + offered) end
  end
end;

procedure giver;
var k: integer;
begin
  for k := 1 to Gifts do
  begin
    offered := k;
    sem.up;
    given := k
  end
end;

possible (taken = Units) and (offered = 0);
possible (given = Gifts) and (asked = 0);
terminates;

begin
  cobegin
    giver;
    for i := 1 to Takers do taker
  coend
end.
