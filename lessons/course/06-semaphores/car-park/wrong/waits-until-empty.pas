// fails: no-starvation
//<< declarations
var
  free: semaphore := Spaces;
  mutex: semaphore := 1;
  parked, owed: integer;
//>>
//<< arrive
    wait(free);
    wait(mutex);
    parked := parked + 1;
    signal(mutex);
//>>
//<< leave
    wait(mutex);
    parked := parked - 1;
    owed := owed + 1;
    if parked = 0 then
      while owed > 0 do begin owed := owed - 1; signal(free) end;
    signal(mutex);
//>>
