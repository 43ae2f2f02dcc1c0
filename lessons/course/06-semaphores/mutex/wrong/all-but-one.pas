// fails: hidden, assertions
//<< declarations
var mutex: semaphore := N - 1;
//>>
//<< before
  wait(mutex);
//>>
//<< after
  signal(mutex);
//>>
