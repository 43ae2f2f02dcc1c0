program MissedCall;

monitor shop;
var
  waiting: integer;
  arrived, called: condition;

  procedure visit;
  begin
    waiting := waiting + 1;
    signalc(arrived);
    waitc(called);
    writeln('A haircut at last.')
  end;

  procedure callNext;
  begin
    if waiting = 0 then
      waitc(arrived);
    signalc(called);
    waiting := waiting - 1
  end;
end;

begin
  cobegin shop.visit; shop.callNext coend
end.
