// fails: mutual-exclusion
//<< declarations
var pens: semaphore := Clerks;
//>>
//<< before writing
    wait(pens);
//>>
//<< after writing
    signal(pens)
//>>
//<< before auditing
    wait(pens);
//>>
//<< after auditing
    signal(pens)
//>>
