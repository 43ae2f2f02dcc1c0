// fails: possible
//<< declarations
var seats: semaphore := 1;
//>>
//<< sitting down
    wait(seats);
//>>
//<< getting up
    signal(seats);
//>>
