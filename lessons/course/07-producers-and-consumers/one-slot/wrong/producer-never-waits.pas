// fails: assertions
//<< declarations
var
  free: semaphore := 1;
  filled: semaphore := 0;
//>>
//<< before putting
//>>
//<< after putting
    signal(filled);
//>>
//<< before taking
    wait(filled);
//>>
//<< after taking
    signal(free);
//>>
