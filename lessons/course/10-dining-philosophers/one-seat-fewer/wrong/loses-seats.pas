// fails: possible
//<< declarations
var seats: semaphore := N - 1;
//>>
//<< sitting down
    wait(seats);
//>>
//<< getting up
    if seats = 0 then signal(seats);
//>>
