// fails: no-deadlock
//<< declarations
var never: semaphore := 0;
//>>
//<< helping
    wait(never);
//>>
//<< before smoking
    wait(offered[(own + 1) mod 3]);
    wait(offered[(own + 2) mod 3]);
//>>
