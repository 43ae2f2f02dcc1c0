program OneSeatFewer;
const N = 4;
var
  fork: array[0..N - 1] of semaphore := 1;
  seated, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure dine(me: integer);
begin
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
end;

procedure philosopher(me: integer);
begin
  while true do
  begin
    noncritical;
    dine(me);
    progress
  end
end;

possible seated = N - 1;

begin
  { Each dines alone first. That must not cost a seat. }
  for i := 0 to N - 1 do begin trying; dine(i); progress end;
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
