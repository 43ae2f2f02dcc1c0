//<< forks
procedure pickUp(me: integer);
begin
  if me = 0 then wait(fork[0]);
  wait(fork[(me + 1) mod N]);
  if me <> 0 then wait(fork[me])
end;

procedure putDown(me: integer);
begin
  signal(fork[(me + 1) mod N]);
  signal(fork[me])
end;
//>>
