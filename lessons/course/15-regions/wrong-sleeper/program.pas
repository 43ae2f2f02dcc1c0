program WrongSleeper;
var cooked: semaphore := 0;

monitor pantry;
var
  eggs: integer;
  laid: condition;

  procedure add(n: integer);
  begin
    eggs := eggs + n;
    signalc(laid)
  end;

  procedure take(n: integer);
  begin
    while eggs < n do waitc(laid);
    eggs := eggs - n
  end;
end;

procedure cook(needed: integer);
begin
  pantry.take(needed);
  signal(cooked)
end;

procedure hen;
begin
  pantry.add(1);
  wait(cooked);
  pantry.add(3)
end;

begin
  cobegin cook(3); cook(1); hen coend
end.
