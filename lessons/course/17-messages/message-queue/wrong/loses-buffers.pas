// fails: no-deadlock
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
  signal(mail[receiver])
//>>
//<< before-fetch
  wait(mail[me]);
  wait(mutex);
//>>
//<< after-fetch
  signal(mutex);
  if free = 0 then signal(free)
//>>
