// fails: hidden, possible
//<< declarations
var
  free: semaphore := 2;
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
    wait(headLock);
//>>
//<< after taking
    signal(headLock);
    signal(free);
//>>
