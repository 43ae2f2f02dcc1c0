{ Hoare's alarm clock: a priority wait keeps sleepers in the order that they are due. }
program AlarmClock;

terminates;

monitor alarm;
var
  now: integer;
  due: condition;

  procedure wakeAt(hour: integer);
  begin
    while now < hour do waitc(due, hour); { the lowest number is woken first }
    writeln('the alarm for ', hour, ' rings at ', now);
    signalc(due) { the next may be due as well }
  end;

  procedure tick;
  begin
    now := now + 1;
    signalc(due)
  end;
end;

procedure ticker;
var i: integer;
begin
  for i := 1 to 3 do
  begin
    sleep(10);
    alarm.tick
  end
end;

begin
  cobegin alarm.wakeAt(3); alarm.wakeAt(1); alarm.wakeAt(2); ticker coend
end.
