// fails: hidden
//<< barrier
var here: array[1..2] of semaphore := 0;

procedure meet(me: integer);
begin
  signal(here[me]);
  wait(here[3 - me])
end;
//>>
