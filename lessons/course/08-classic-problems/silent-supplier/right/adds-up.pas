//<< declarations
var
  mutex: semaphore := 1;
  pair: array[1..6] of semaphore := 0;
  bit: array[Thing] of integer := (1, 2, 4);
  sum: integer;
//>>
//<< helping
    wait(offered[mine]);
    wait(mutex);
    sum := sum + bit[mine];
    if sum <> bit[mine] then
    begin
      signal(pair[sum]);
      sum := 0
    end;
    signal(mutex);
//>>
//<< before smoking
    wait(pair[7 - bit[own]]);
//>>
