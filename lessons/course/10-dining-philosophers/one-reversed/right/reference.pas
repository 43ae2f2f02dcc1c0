//<< forks
procedure pickUp(me: integer);
begin
  if me = N - 1 then
  begin
    wait(fork[0]);
    wait(fork[me])
  end
  else
  begin
    wait(fork[me]);
    wait(fork[me + 1])
  end
end;

procedure putDown(me: integer);
begin
  signal(fork[me]);
  signal(fork[(me + 1) mod N])
end;
//>>
