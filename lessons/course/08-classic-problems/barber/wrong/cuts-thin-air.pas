// fails: assertions
//<< declarations
var
  door: semaphore := 1;
  arrived, called, seated, done, gone: semaphore := 0;
//>>
//<< at the door
  wait(door);
//>>
//<< turning away
    signal(door);
//>>
//<< in the waiting room
    signal(arrived);
    signal(door);
    wait(called);
//>>
//<< in the chair
    signal(seated);
    wait(done);
//>>
//<< going home
    signal(gone);
//>>
//<< before cutting
    wait(arrived);
    signal(called);
//>>
//<< after cutting
    signal(done);
    wait(gone);
//>>
