//<< declarations
var seats: semaphore := N - 1;
//>>
//<< sitting down
    wait(seats);
//>>
//<< getting up
    signal(seats);
//>>
