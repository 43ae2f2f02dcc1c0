program BothFull;
var jobs, results: mailbox[1] of integer;

procedure boss;
var sent, got: integer;
begin
  while sent < 3 do
    select
      receive(results, any);
      got := got + 1
    else
      sent := sent + 1;
      send(jobs, sent)
    end;
  while got < 6 do
  begin
    receive(results, any);
    got := got + 1
  end
end;

procedure worker;
var k, job: integer;
begin
  for k := 1 to 3 do
  begin
    receive(jobs, job);
    send(results, job);
    send(results, job)
  end
end;

begin
  cobegin boss; worker coend
end.
