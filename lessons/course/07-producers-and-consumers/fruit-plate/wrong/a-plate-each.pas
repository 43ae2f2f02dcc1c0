// fails: assertions
//<< declarations
var
  free: array[Fruit] of semaphore := Room;
  ready: array[Fruit] of semaphore := 0;
//>>
//<< before putting
    wait(free[kind]);
//>>
//<< after putting
    signal(ready[kind]);
//>>
//<< before taking
    wait(ready[kind]);
//>>
//<< after taking
    signal(free[kind]);
//>>
