// fails: hidden, no-deadlock
//<< declarations
var
  free: semaphore := Room;
  ready: array[Fruit] of semaphore := 0;
//>>
//<< before putting
    wait(free);
//>>
//<< after putting
    signal(ready[kind]);
//>>
//<< before taking
    wait(ready[kind]);
//>>
//<< after taking
    if free = 0 then signal(free);
//>>
