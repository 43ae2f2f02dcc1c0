// fails: no-deadlock
//<< forks
procedure pickUp(me: integer);
begin
  wait(fork[(me + 1) mod N]);
  wait(fork[me])
end;

procedure putDown(me: integer);
begin
  signal(fork[(me + 1) mod N]);
  signal(fork[me])
end;
//>>
