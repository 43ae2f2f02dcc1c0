//<< declarations
var shut, stopped, opened, mayClose: semaphore := 0;
//>>
//<< before driving
    wait(shut);
    wait(shut);
//>>
//<< after stopping
    signal(stopped);
    signal(stopped);
    wait(opened);
    wait(opened);
    signal(mayClose);
    signal(mayClose);
//>>
//<< after closing
    signal(shut);
//>>
//<< before opening
    wait(stopped);
//>>
//<< after opening
    signal(opened);
    wait(mayClose);
//>>
