//<< declarations
var sent, received: semaphore := 0;
//>>
//<< after putting
    signal(sent);
    wait(received);
//>>
//<< before taking
    wait(sent);
//>>
//<< after taking
    signal(received);
//>>
