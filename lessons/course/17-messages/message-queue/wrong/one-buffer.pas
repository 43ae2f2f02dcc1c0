// fails: possible
//<< declarations
var
  mutex: semaphore := 1;
  free: semaphore := 1;
  mail: array[1..Receivers] of semaphore := 0;
//>>
//<< before-post
  wait(free);
  wait(mutex);
//>>
//<< after-post
  signal(mutex);
  signal(mail[receiver])
//>>
//<< before-fetch
  wait(mail[me]);
  wait(mutex);
//>>
//<< after-fetch
  signal(mutex);
  signal(free)
//>>
