program TheSign;
type Notice = (vacant, women, men);
var
  sign: Notice;
  stalls: semaphore := 2;
  washroom: section := 2;

procedure visitor(mine: Notice);
begin
  if (sign = vacant) or (sign = mine) then
  begin
    sign := mine;
    wait(stalls);
    critical(washroom, mine) writeln(mine, ' inside');
    signal(stalls);
    if stalls = 2 then sign := vacant
  end
end;

begin
  cobegin visitor(women); visitor(men) coend
end.
