//<< declarations
var
  machine, display: semaphore := 1;
  tickets, came: semaphore := 0;
  called, finished: array[1..Customers] of semaphore := 0;
//>>
//<< coming in
  wait(machine);
//>>
//<< on the sofa
  signal(tickets);
  signal(machine);
  wait(called[ticket]);
//>>
//<< at the desk
  signal(came);
  wait(finished[ticket]);
//>>
//<< before calling
    wait(display);
    wait(tickets);
//>>
//<< after calling
    signal(called[number]);
    wait(came);
    signal(display);
//>>
//<< after serving
    signal(finished[number]);
//>>
