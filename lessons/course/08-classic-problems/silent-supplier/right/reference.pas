//<< declarations
var
  mutex: semaphore := 1;
  turn: array[Thing] of semaphore := 0;
  noted: boolean;
  other: Thing;
//>>
//<< helping
    wait(offered[mine]);
    wait(mutex);
    if noted then signal(turn[3 - mine - other]) else other := mine;
    noted := not noted;
    signal(mutex);
//>>
//<< before smoking
    wait(turn[own]);
//>>
