program LostWakeUp;
var
  delivered, asleep: boolean;
  bell: semaphore := 0;

procedure customer;
begin
  if not delivered then
  begin
    asleep := true;
    wait(bell)
  end;
  writeln('Got the parcel.')
end;

procedure courier;
begin
  delivered := true;
  if asleep then
    signal(bell)
end;

begin
  cobegin customer; courier coend
end.
