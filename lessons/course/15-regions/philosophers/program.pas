program RegionPhilosophers;
const N = 5;

//<< table
{ Declare what you need here. }

procedure pickUp(me: integer);
begin

end;

procedure putDown(me: integer);
begin

end;
//>>

const Meals = 1;
var
  dining: array[0..N - 1] of boolean;
  diners, i: integer;

procedure philosopher(me: integer);
var meal: integer;
begin
  for meal := 1 to Meals do
  begin
    pickUp(me);
    atomic
    begin
      assert(not dining[(me + 1) mod N] and not dining[(me + N - 1) mod N]);
      dining[me] := true;
      diners := diners + 1
    end;
    atomic begin dining[me] := false; diners := diners - 1 end;
    putDown(me)
  end
end;

possible diners = N div 2;
terminates;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
