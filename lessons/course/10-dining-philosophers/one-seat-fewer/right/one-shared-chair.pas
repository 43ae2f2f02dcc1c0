//<< declarations
var chair: semaphore := 1;
//>>
//<< sitting down
    if me < 2 then wait(chair);
//>>
//<< getting up
    if me < 2 then signal(chair);
//>>
