program MonitorPhilosophers;
const
  N = 5;
  Meals = 1;

monitor table;
  //<< table
  var
    state: array[0..N - 1] of (thinking, hungry, eating);
    turn: array[0..N - 1] of condition;

  procedure offer(k: integer);
  begin
    if (state[k] = hungry) and (state[(k - 1) mod N] <> eating)
      and (state[(k + 1) mod N] <> eating) then
    begin
      state[k] := eating;
      signalc(turn[k])
    end
  end;

  procedure pickUp(me: integer);
  begin
    state[me] := hungry;
    offer(me);
    if state[me] <> eating then waitc(turn[me])
  end;

  procedure putDown(me: integer);
  begin

  end;
  //>>
begin
  //<< initialisation
  { Variables start at 0, false or their first value, unless you set them here. }
  //>>
end;

var
  dining: array[0..N - 1] of boolean;
  diners, i: integer;

procedure philosopher(me: integer);
var meal: integer;
begin
  for meal := 1 to Meals do
  begin
    table.pickUp(me);
    atomic
    begin
      assert(not dining[(me + 1) mod N] and not dining[(me + N - 1) mod N]);
      dining[me] := true;
      diners := diners + 1
    end;
    atomic begin dining[me] := false; diners := diners - 1 end;
    table.putDown(me)
  end
end;

{ When the one between them stops eating, both neighbours can start. }
procedure handOver(left, middle, right: integer);
begin
  table.pickUp(middle);
  cobegin table.pickUp(left); table.pickUp(right); table.putDown(middle) coend;
  table.putDown(left);
  table.putDown(right)
end;

possible diners = N div 2;
terminates;

begin
  cobegin for i := 0 to N - 1 do philosopher(i) coend;
  if N > 3 then
    for i := 0 to N - 1 do handOver(i, (i + 1) mod N, (i + 2) mod N)
end.
