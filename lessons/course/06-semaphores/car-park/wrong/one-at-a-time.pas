// fails: possible
//<< declarations
var free: semaphore := 1;
//>>
//<< arrive
    wait(free);
//>>
//<< leave
    signal(free);
//>>
