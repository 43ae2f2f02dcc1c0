// fails: no-deadlock
//<< declarations
var mutex: semaphore := 1;
//>>
//<< before
  wait(mutex);
//>>
