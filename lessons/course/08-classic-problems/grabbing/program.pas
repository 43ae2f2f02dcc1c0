program Grabbing;
var tobacco, paper, match, finished: semaphore := 0;

procedure supplier;
begin
  signal(tobacco);
  signal(paper);
  wait(finished)
end;

procedure smoker(var first, second: semaphore);
begin
  wait(first);
  wait(second);
  writeln('Puff.');
  signal(finished)
end;

begin
  cobegin
    supplier;
    daemon smoker(tobacco, paper);
    daemon smoker(paper, match);
    daemon smoker(match, tobacco)
  coend
end.
