program mechanisms;
var
  room: taggedsem := 2;
  post: mailbox[3] of integer;
  wire: channel of integer;

monitor gate;
var opened: condition;
  procedure pass;
  begin waitc(opened) end;
  procedure open;
  begin signalc(opened) end;
begin end;

process clerk;
entry serve(n: integer);
begin
  while true do accept serve(n: integer) do null
end;

procedure visitor(team: integer);
begin
  while true do
  begin
    tagged_wait(team, room);
    gate.pass;
    clerk.serve(team);
    tagged_signal(room)
  end
end;

procedure porter;
begin
  while true do gate.open
end;

procedure writer;
begin
  while true do send(post, 7)
end;

procedure relay;
var n: integer;
begin
  while true do begin receive(post, n); wire ! n end
end;

procedure reader;
var n: integer;
begin
  while true do wire ? n
end;

begin
  cobegin
    visitor(1); visitor(2); visitor(3); porter; clerk; writer; relay; reader
  coend
end.
