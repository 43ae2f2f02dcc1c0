// fails: assertions
//<< declarations
var done: semaphore := 0;
//>>
//<< boiled
  signal(done)
//>>
//<< fetched
  signal(done)
//>>
//<< before pouring
  wait(done);
//>>
