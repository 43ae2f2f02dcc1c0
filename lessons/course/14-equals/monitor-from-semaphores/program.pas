program MonitorFromSemaphores;
const Teams = 2;

//<< monitor
{ Declare what you need here. }

procedure enter;
begin

end;

procedure leave;
begin

end;

procedure await(c: integer);
begin

end;

procedure notify(c: integer);
begin

end;
//>>

const
  Players = 1;
  Rounds = 2;
var
  turn: integer := 1;
  held: boolean;
  waiters: array[1..Teams] of integer;
  promised: integer; { The condition whose waiter must run next, or 0. }
  signallers, i: integer;

atomic procedure arrive(isRightful: boolean);
begin
  assert(isRightful and not held);
  held := true
end;

procedure watchedAwait(c: integer);
begin
  atomic begin waiters[c] := waiters[c] + 1; held := false end;
  await(c);
  atomic begin arrive(promised = c); promised := 0; waiters[c] := waiters[c] - 1 end
end;

procedure watchedNotify(c: integer);
begin
  if waiters[c] = 0 then notify(c)
  else
  begin
    atomic begin promised := c; signallers := signallers + 1; held := false end;
    notify(c);
    atomic begin arrive(promised = 0); signallers := signallers - 1 end
  end
end;

procedure player(team: integer);
var round: integer;
begin
  enter;
  atomic arrive((promised = 0) and (signallers = 0));
  for round := 1 to Rounds do
  begin
    if turn <> team then watchedAwait(team);
    turn := team mod Teams + 1;
    watchedNotify(turn)
  end;
  held := false;
  leave
end;

terminates;

begin
  cobegin for i := 1 to Teams * Players do player(i mod Teams + 1) coend
end.
