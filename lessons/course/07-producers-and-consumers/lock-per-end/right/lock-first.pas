//<< declarations
var
  free: semaphore := Size;
  filled: semaphore := 0;
  headLock, tailLock: semaphore := 1;
//>>
//<< before putting
    wait(tailLock);
    wait(free);
//>>
//<< after putting
    signal(tailLock);
    signal(filled);
//>>
//<< before taking
    wait(headLock);
    wait(filled);
//>>
//<< after taking
    signal(headLock);
    signal(free);
//>>
