// fails: no-deadlock
//<< declarations
var
  clear: semaphore := 1;
  turn: array[Thing] of semaphore := 0;
//>>
//<< before laying
    wait(clear);
//>>
//<< after laying
    signal(turn[missing]);
//>>
//<< before smoking
    wait(turn[own]);
//>>
//<< after smoking
//>>
