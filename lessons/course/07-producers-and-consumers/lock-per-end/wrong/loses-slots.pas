// fails: no-deadlock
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
    wait(headLock);
//>>
//<< after taking
    signal(headLock);
    if free = 0 then signal(free);
//>>
