// fails: possible
//<< declarations
var mutex: semaphore := 1;
//>>
//<< before writing
    wait(mutex);
//>>
//<< after writing
    signal(mutex)
//>>
//<< before auditing
    wait(mutex);
//>>
//<< after auditing
    signal(mutex)
//>>
