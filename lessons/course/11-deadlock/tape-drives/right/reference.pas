//<< declarations
var collecting: semaphore := 1;
//>>
//<< before collecting
  wait(collecting);
//>>
//<< after collecting
  signal(collecting);
//>>
