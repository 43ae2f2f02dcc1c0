program LostUnits;
const Units = 2;
type Sex = (woman, man);
var
  free: integer := Units;
  current: Sex;
  queued: array[Sex] of integer;
  gate: array[Sex] of semaphore := 0;

procedure wake(tag: Sex);
begin
  queued[tag] := queued[tag] - 1;
  signal(gate[tag])
end;

atomic procedure acquire(tag: Sex);
begin
  if (free = Units) or ((free > 0) and (current = tag)) then
  begin
    free := free - 1;
    current := tag
  end
  else
  begin
    queued[tag] := queued[tag] + 1;
    wait(gate[tag])
  end
end;

atomic procedure release;
begin
  if queued[woman] + queued[man] = 0 then
    free := free + 1
  else if free = Units - 1 then
  begin
    if queued[man] > 0 then current := man else current := woman;
    wake(current);
    while (free > 0) and (queued[current] > 0) do
    begin
      wake(current);
      free := free - 1
    end
  end
  else if (free > 0) and (queued[current] > 0) then
    wake(current)
end;

procedure visitor(who: Sex);
begin
  acquire(who);
  writeln(who, ' inside');
  release
end;

begin
  cobegin visitor(woman); visitor(woman); visitor(man) coend
end.
