program embrace;
var
  pen: semaphore := 1;
  paper: semaphore := 1;

procedure ann;
begin
  wait(pen); wait(paper);
  signal(paper); signal(pen)
end;

procedure bob;
begin
  wait(paper); wait(pen);
  signal(pen); signal(paper)
end;

begin
  cobegin ann; bob coend
end.
