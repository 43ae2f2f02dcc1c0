// fails: no-deadlock
//<< declarations
var collecting: semaphore := Jobs - 1;
//>>
//<< before collecting
  wait(collecting);
//>>
//<< after collecting
  signal(collecting);
//>>
