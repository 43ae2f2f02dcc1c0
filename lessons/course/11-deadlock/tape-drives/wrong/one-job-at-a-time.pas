// fails: possible
//<< declarations
var collecting: semaphore := 1;
//>>
//<< before collecting
  wait(collecting);
//>>
//<< after returning
  signal(collecting);
//>>
