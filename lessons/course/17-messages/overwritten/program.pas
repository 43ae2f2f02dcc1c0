program Overwritten;
var
  note: integer;
  bell: semaphore := 0;

procedure writer;
begin
  note := 1;
  signal(bell);
  note := 2;
  signal(bell)
end;

procedure reader;
var first, second: integer;
begin
  wait(bell);
  first := note;
  wait(bell);
  second := note;
  writeln(first, ' ', second)
end;

begin
  cobegin writer; reader coend
end.
