// fails: no-deadlock
//<< declarations
var
  mutex: semaphore := 1;
  free: semaphore := Size;
  filled: semaphore := 0;
  k: integer;
//>>
//<< before adding
    wait(free);
    wait(mutex);
//>>
//<< after adding
    signal(mutex);
    signal(filled);
//>>
//<< before printing
    for k := 1 to Size do wait(filled);
//>>
//<< after printing
    signal(free);
//>>
