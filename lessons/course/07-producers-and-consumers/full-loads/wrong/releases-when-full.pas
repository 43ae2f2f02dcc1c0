// fails: assertions
//<< declarations
var
  mutex: semaphore := 1;
  loaded: semaphore := 0;
//>>
//<< before adding
    wait(mutex);
//>>
//<< after adding
    if count = Size then signal(loaded);
    signal(mutex);
//>>
//<< before printing
    wait(loaded);
    wait(mutex);
//>>
//<< after printing
    signal(mutex);
//>>
