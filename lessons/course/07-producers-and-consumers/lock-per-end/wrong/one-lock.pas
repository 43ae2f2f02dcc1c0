// fails: possible
//<< declarations
var
  free: semaphore := Size;
  filled: semaphore := 0;
  mutex: semaphore := 1;
//>>
//<< before putting
    wait(free);
    wait(mutex);
//>>
//<< after putting
    signal(mutex);
    signal(filled);
//>>
//<< before taking
    wait(filled);
    wait(mutex);
//>>
//<< after taking
    signal(mutex);
    signal(free);
//>>
