//<< declarations
var lock: semaphore := 1;
//>>
//<< before
  wait(lock);
//>>
//<< after
  signal(lock)
//>>
