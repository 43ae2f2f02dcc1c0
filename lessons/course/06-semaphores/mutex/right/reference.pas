//<< declarations
var mutex: semaphore := 1;
//>>
//<< before
  wait(mutex);
//>>
//<< after
  signal(mutex);
//>>
