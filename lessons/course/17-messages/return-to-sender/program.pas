program ReturnToSender;

daemon process server;
inbox[2] of integer;
//<< variables
{ Declare the server's variables here. }
//>>
begin
  //<< server
  { Answer the clients. }
  //>>
end;

const
  Clients = 2;
  Questions = 2;

process type Client(me: integer);
inbox[1] of integer;
var k, n, answer: integer;
begin
  for k := 1 to Questions do
  begin
    n := 10 * me + k;
    send(server, n);
    receive(server, answer);
    assert(answer = n * n)
  end
end;

var
  crowd: array[1..Clients] of Client;
  i: integer;

terminates;

begin
  cobegin
    server;
    for i := 1 to Clients do crowd[i](i)
  coend
end.
