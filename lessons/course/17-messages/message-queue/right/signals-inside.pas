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
  signal(mail[receiver]);
  signal(mutex)
//>>
//<< before-fetch
  wait(mail[me]);
  wait(mutex);
//>>
//<< after-fetch
  signal(free);
  signal(mutex)
//>>
