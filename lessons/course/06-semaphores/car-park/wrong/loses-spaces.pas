// fails: no-starvation
//<< declarations
var free: semaphore := Spaces;
//>>
//<< arrive
    wait(free);
//>>
//<< leave
    if free = 0 then signal(free);
//>>
