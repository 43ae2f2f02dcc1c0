// fails: mutual-exclusion
//<< declarations
var
  free: semaphore := Size;
  filled: semaphore := 0;
  headLock, tailLock: semaphore := 1;
//>>
//<< before putting
    wait(free);
    wait(tailLock);
//>>
//<< after putting
    signal(tailLock);
    signal(filled);
//>>
//<< before taking
    wait(filled);
//>>
//<< after taking
    signal(free);
//>>
