program OneSeatFewer;
const N = 4;
var
  fork: array[0..N - 1] of semaphore := 1;
  seated, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure philosopher(me: integer);
begin
  while true do
  begin
    noncritical;
    //<< sitting down
    { Before sitting down. }
    //>>
    atomic seated := seated + 1;
    wait(fork[me]);
    wait(fork[(me + 1) mod N]);
    { eats }
    signal(fork[me]);
    signal(fork[(me + 1) mod N]);
    atomic seated := seated - 1;
    //<< getting up
    { After getting up. }
    //>>
    progress
  end
end;

possible seated = N - 1;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
