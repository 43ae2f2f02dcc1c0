program Transfers;
const
  Accounts = 4;
  Clerks = 3;

//<< locks
var mutex: array[1..Accounts] of semaphore := 1;

procedure lockBoth(source, target: integer);
begin
  wait(mutex[source]);
  wait(mutex[target])
end;

procedure unlockBoth(source, target: integer);
begin
  signal(mutex[source]);
  signal(mutex[target])
end;
//>>

var
  payer, payee: array[1..Clerks] of integer;
  busy: array[1..Accounts] of boolean;
  running, i: integer;

procedure clerk(source, target: integer);
begin
  lockBoth(source, target);
  atomic
  begin
    assert(not busy[source] and not busy[target]);
    busy[source] := true;
    busy[target] := true;
    running := running + 1
  end;
  atomic begin busy[source] := false; busy[target] := false; running := running - 1 end;
  unlockBoth(source, target)
end;

possible running = 2;
terminates;

begin
  for i := 1 to Clerks do read(payer[i], payee[i]);
  cobegin for i := 1 to Clerks do clerk(payer[i], payee[i]) coend
end.
