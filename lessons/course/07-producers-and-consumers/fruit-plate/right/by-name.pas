//<< declarations
var
  free: semaphore := Room;
  apples, oranges: semaphore := 0;
//>>
//<< before putting
    wait(free);
//>>
//<< after putting
    if kind = apple then signal(apples) else signal(oranges);
//>>
//<< before taking
    if kind = apple then wait(apples) else wait(oranges);
//>>
//<< after taking
    signal(free);
//>>
