// fails: hidden, no-deadlock
//<< declarations
var seats: semaphore := 3;
//>>
//<< sitting down
    wait(seats);
//>>
//<< getting up
    signal(seats);
//>>
