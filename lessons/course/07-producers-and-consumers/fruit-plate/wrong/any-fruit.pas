// fails: assertions
//<< declarations
var
  free: semaphore := Room;
  ready: semaphore := 0;
//>>
//<< before putting
    wait(free);
//>>
//<< after putting
    signal(ready);
//>>
//<< before taking
    wait(ready);
//>>
//<< after taking
    signal(free);
//>>
