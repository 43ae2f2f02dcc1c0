//<< declarations
var free: semaphore := Spaces;
//>>
//<< arrive
    wait(free);
//>>
//<< leave
    signal(free);
//>>
