// fails: assertions
//<< declarations
var
  clear: semaphore := 1;
  turn: semaphore := 0;
//>>
//<< before laying
    wait(clear);
//>>
//<< after laying
    signal(turn);
//>>
//<< before smoking
    wait(turn);
//>>
//<< after smoking
    signal(clear);
//>>
