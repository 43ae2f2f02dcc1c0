// fails: mutual-exclusion
//<< declarations
var
  mutex: array[1..Receivers] of semaphore := 1;
  free: semaphore := Buffers;
  mail: array[1..Receivers] of semaphore := 0;
//>>
//<< before-post
  wait(free);
  wait(mutex[receiver]);
//>>
//<< after-post
  signal(mutex[receiver]);
  signal(mail[receiver])
//>>
//<< before-fetch
  wait(mail[me]);
  wait(mutex[me]);
//>>
//<< after-fetch
  signal(mutex[me]);
  signal(free)
//>>
