// fails: hidden, mutual-exclusion, possible
//<< declarations
var free: semaphore := 2;
//>>
//<< arrive
    wait(free);
//>>
//<< leave
    signal(free);
//>>
