// fails: possible
//<< declarations
var shut, stopped: array[1..2] of semaphore := 0;
//>>
//<< before driving
    wait(shut[1]);
    wait(shut[2]);
//>>
//<< after stopping
    signal(stopped[1]);
    signal(stopped[2]);
//>>
//<< after closing
//>>
//<< before opening
    signal(shut[door]);
    wait(stopped[door]);
//>>
