program Misprint;
const
  Size = 2;
  Each = 1;
var stored, fetched: integer;

procedure store;
begin
  critical atomic stored := stored + 1
end;

procedure fetch;
begin
  critical atomic fetched := fetched + 1
end;

//<< buffer
var
  access: semaphore := 1;
  full: semaphore := Size;
  empty: semaphore := 0;

procedure put;
begin
  wait(full);
  wait(access);
  store;
  signal(access);
  signal(full)
end;

procedure take;
begin
  wait(empty);
  wait(access);
  fetch;
  signal(access);
  signal(full)
end;
//>>

var puts, takes: integer;

procedure producer;
var n: integer;
begin
  for n := 1 to Each do
  begin
    put;
    atomic begin puts := puts + 1; assert(stored >= puts) end
  end
end;

procedure consumer;
var n: integer;
begin
  for n := 1 to Each do
  begin
    take;
    atomic begin takes := takes + 1; assert(fetched >= takes) end
  end
end;

{ In a full buffer, one take makes room for one put. }
procedure keepFull;
var n: integer;
begin
  for n := 1 to Size do put;
  cobegin put; take coend
end;

invariant (fetched <= stored) and (stored - fetched <= Size);
possible stored - fetched = Size;
terminates;

begin
  cobegin producer; producer; consumer; consumer coend;
  assert((stored = 2 * Each) and (fetched = 2 * Each));
  keepFull
end.
