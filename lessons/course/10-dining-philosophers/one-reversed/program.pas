program OneReversed;
const
  N = 5;
  Meals = 1;
var fork: array[0..N - 1] of semaphore := 1;

//<< forks
procedure pickUp(me: integer);
begin
  wait(fork[me]);
  wait(fork[(me + 1) mod N])
end;

procedure putDown(me: integer);
begin
  signal(fork[me]);
  signal(fork[(me + 1) mod N])
end;
//>>

var
  eating: array[0..N - 1] of boolean;
  i: integer;

procedure dine(me: integer);
begin
  pickUp(me);
  atomic
  begin
    assert((fork[me] = 0) and (fork[(me + 1) mod N] = 0));
    assert(not eating[(me + 1) mod N] and not eating[(me + N - 1) mod N]);
    eating[me] := true
  end;
  eating[me] := false;
  putDown(me)
end;

procedure philosopher(me: integer);
var meal: integer;
begin
  for meal := 1 to Meals do dine(me)
end;

function together(k: integer): boolean;
begin
  together := (N < 4) or (eating[k mod N] and eating[(k + 2) mod N])
end;

possible together(0);
possible together(1);
possible together(2);
possible together(3);
possible together(4);
terminates;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend
end.
