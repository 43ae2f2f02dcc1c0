// fails: no-deadlock
//<< declarations
var lock: semaphore := 1;
//>>
//<< before
  wait(lock);
//>>
