// fails: assertions
//<< declarations
var
  stopped: semaphore := 0;
  shut: array[1..2] of semaphore := 0;
//>>
//<< before driving
    wait(shut[1]);
    wait(shut[2]);
//>>
//<< after stopping
    signal(stopped);
    signal(stopped);
//>>
//<< after closing
    signal(shut[door]);
//>>
//<< before opening
    wait(stopped);
//>>
