// fails: no-deadlock
//<< declarations
var seats: semaphore := N;
//>>
//<< sitting down
    wait(seats);
//>>
//<< getting up
    signal(seats);
//>>
