// fails: no-deadlock
//<< declarations
var mutex: semaphore;
//>>
//<< before
  wait(mutex);
//>>
//<< after
  signal(mutex);
//>>
