program NotASemaphore;

monitor dinner;
var queue: condition;

  procedure down;
  begin
    waitc(queue)
  end;

  procedure up;
  begin
    signalc(queue)
  end;
end;

procedure cook;
begin
  writeln('Dinner is ready.');
  dinner.up
end;

procedure guest;
begin
  dinner.down;
  writeln('Delicious.')
end;

begin
  cobegin guest; cook coend
end.
