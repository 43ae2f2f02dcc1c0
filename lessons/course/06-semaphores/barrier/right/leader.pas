//<< barrier
var
  here: semaphore := 0;
  gate: array[1..N] of semaphore := 0;

procedure meet(me: integer);
var k: integer;
begin
  if me = 1 then
  begin
    for k := 2 to N do wait(here);
    for k := 2 to N do signal(gate[k])
  end
  else
  begin
    signal(here);
    wait(gate[me])
  end
end;
//>>
