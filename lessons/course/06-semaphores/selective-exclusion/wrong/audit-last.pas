// fails: no-deadlock
// The auditor waits for writing that may never come.
//<< declarations
var written: semaphore;
//>>
//<< after writing
    signal(written);
//>>
//<< before auditing
    if k = 0 then
      for k := 1 to 2 * Clerks do wait(written);
    k := 1;
//>>
