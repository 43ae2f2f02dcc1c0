// fails: possible
//<< declarations
var
  machine, display: semaphore := 1;
  tickets: semaphore := 0;
  called, came: array[1..Customers] of semaphore := 0;
//>>
//<< coming in
  wait(machine);
//>>
//<< on the sofa
  signal(tickets);
  wait(called[ticket]);
  signal(machine);
//>>
//<< at the desk
  signal(came[ticket]);
//>>
//<< before calling
    wait(tickets);
    wait(display);
//>>
//<< after calling
    signal(display);
    signal(called[number]);
    wait(came[number]);
//>>
