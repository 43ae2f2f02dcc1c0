program RepairTheSignal;
const
  Units = 2;
  People = 4;
var
  free: integer := Units;
  current, waiting, holders, heldTag, i: integer;
  tagOf, queue: array[1..People] of integer;
  gate: array[1..People] of semaphore := 0;

function waiterTag(k: integer): integer;
begin
  assert((k >= 1) and (k <= waiting));
  waiterTag := tagOf[queue[k]]
end;

function mayEnter(k: integer): boolean;
begin
  mayEnter := (holders = 0) or ((holders < Units) and (waiterTag(k) = heldTag))
end;

procedure wake(k: integer);
var j: integer;
begin
  assert(mayEnter(k));
  for j := 1 to k - 1 do assert(not mayEnter(j));
  heldTag := waiterTag(k);
  holders := holders + 1;
  signal(gate[queue[k]]);
  for j := k to waiting - 1 do queue[j] := queue[j + 1];
  queue[waiting] := 0;
  waiting := waiting - 1
end;

//<< release
procedure release;
begin
  if waiting = 0 then
    free := free + 1
  else if free = Units - 1 then
  begin
    current := waiterTag(1);
    wake(1)
  end
end;
//>>

procedure visitor(me: integer);
var k: integer;
begin
  atomic
    if (free = Units) or ((free > 0) and (current = tagOf[me])) then
    begin
      free := free - 1;
      current := tagOf[me];
      holders := holders + 1;
      heldTag := current
    end
    else
    begin
      waiting := waiting + 1;
      queue[waiting] := me;
      wait(gate[me])
    end;
  atomic
  begin
    holders := holders - 1;
    release;
    assert(free + holders = Units);
    assert((holders = 0) or (current = heldTag));
    for k := 1 to waiting do assert(not mayEnter(k))
  end
end;

terminates;

begin
  for i := 1 to People do read(tagOf[i]);
  cobegin for i := 1 to People do visitor(i) coend
end.
