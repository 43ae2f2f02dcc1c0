{ A remote procedure call over a lossy network: the client retries, and the server spots repeats. }
program RemoteCall;
var
  { Each message is the number of a call. }
  requests: mailbox[1] of integer lossy 1;
  replies: mailbox[1] of integer lossy 1;
  balance: integer;

daemon process server;
var call, latest: integer;
begin
  repeat
    receive(requests, call);
    { A repeat is answered again, but not carried out again. }
    if call > latest then balance := balance + 10;
    latest := call;
    select send(replies, call) else null end
  forever
end;

procedure deposit(call: integer);
var answered: integer;
begin
  repeat
    select send(requests, call) else null end; { a full network drops it too }
    select
      receive(replies, answered) { perhaps a late reply to an earlier call }
    or
      timeout 5;
      writeln('no reply to call ', call, ', trying again')
    end
  until answered = call;
  writeln('call ', call, ' is done')
end;

begin
  cobegin
    server;
    begin deposit(1); deposit(2) end
  coend;
  assert(balance = 20)
end.
