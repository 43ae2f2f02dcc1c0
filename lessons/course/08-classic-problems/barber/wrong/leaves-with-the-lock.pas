// fails: no-deadlock
//<< declarations
var
  door, vacant: semaphore := 1;
  seated, done: semaphore := 0;
//>>
//<< at the door
  wait(door);
//>>
//<< turning away
//>>
//<< in the waiting room
    signal(door);
    wait(vacant);
//>>
//<< in the chair
    signal(seated);
    wait(done);
//>>
//<< going home
    signal(vacant);
//>>
//<< before cutting
    wait(seated);
//>>
//<< after cutting
    signal(done);
//>>
