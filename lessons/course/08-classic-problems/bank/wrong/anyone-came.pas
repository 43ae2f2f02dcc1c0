// fails: assertions
//<< declarations
var
  machine, display: semaphore := 1;
  tickets: semaphore := 0;
  came: semaphore := 0;
  called: array[1..Customers] of semaphore := 0;
//>>
//<< coming in
  wait(machine);
//>>
//<< on the sofa
  signal(machine);
  signal(tickets);
  wait(called[ticket]);
//>>
//<< at the desk
  signal(came);
//>>
//<< before calling
    wait(tickets);
    wait(display);
//>>
//<< after calling
    signal(display);
    signal(called[number]);
    wait(came);
//>>
