// fails: assertions
//<< declarations
var
  mutex: semaphore := 1;
  free: semaphore := Size;
  filled: semaphore := 0;
  k: integer;
//>>
//<< before adding
    wait(free);
    wait(mutex);
//>>
//<< after adding
    signal(mutex);
    if count = Size then signal(filled);
//>>
//<< before printing
    wait(filled);
//>>
//<< after printing
    for k := 1 to Size do signal(free);
//>>
