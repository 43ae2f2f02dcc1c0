// fails: hidden, no-deadlock
//<< declarations
var collecting: semaphore := 1;
//>>
//<< before collecting
  if need >= 3 then wait(collecting);
//>>
//<< after collecting
  if need >= 3 then signal(collecting);
//>>
