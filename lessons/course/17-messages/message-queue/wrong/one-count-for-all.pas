// fails: assertions
//<< declarations
var
  mutex: semaphore := 1;
  free: semaphore := Buffers;
  mail: array[1..Receivers] of semaphore := 0;
//>>
//<< before-post
  wait(free);
  wait(mutex);
//>>
//<< after-post
  signal(mutex);
  signal(mail[1])
//>>
//<< before-fetch
  wait(mail[1]);
  wait(mutex);
//>>
//<< after-fetch
  signal(mutex);
  signal(free)
//>>
