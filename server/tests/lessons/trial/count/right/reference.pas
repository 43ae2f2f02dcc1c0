//<< declarations
var secret: semaphore := 1;
//>>
//<< before
  wait(secret);
//>>
//<< after
  signal(secret)
//>>
