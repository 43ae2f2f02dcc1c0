//<< declarations
var
  lane: semaphore := 1;
  free: semaphore := Spaces;
//>>
//<< arrive
    wait(lane);
    wait(free);
    signal(lane);
//>>
//<< leave
    signal(free);
//>>
