// fails: no-deadlock
//<< declarations
var free: semaphore := Spaces;
//>>
//<< arrive
    wait(free);
//>>
