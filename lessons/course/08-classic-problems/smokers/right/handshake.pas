//<< declarations
var turn, finished: array[Thing] of semaphore := 0;
//>>
//<< after laying
    signal(turn[missing]);
    wait(finished[missing]);
//>>
//<< before smoking
    wait(turn[own]);
//>>
//<< after smoking
    signal(finished[own]);
//>>
