// fails: assertions
//<< declarations
var shut, stopped: array[1..2] of semaphore := 0;
//>>
//<< before driving
    wait(shut[1]);
//>>
//<< after stopping
    signal(stopped[1]);
    signal(stopped[2]);
//>>
//<< after closing
    signal(shut[door]);
//>>
//<< before opening
    wait(stopped[door]);
//>>
