//<< declarations
var
  mutex: semaphore := 1;
  loaded: semaphore := 0;
//>>
//<< before adding
    wait(mutex);
//>>
//<< after adding
    if count = Size then signal(loaded) else signal(mutex);
//>>
//<< before printing
    wait(loaded);
//>>
//<< after printing
    signal(mutex);
//>>
