// fails: assertions
//<< declarations
var
  mutex: semaphore := 1;
//>>
//<< before putting
    wait(mutex);
//>>
//<< after putting
    signal(mutex);
//>>
//<< before taking
    wait(mutex);
//>>
//<< after taking
    signal(mutex);
//>>
