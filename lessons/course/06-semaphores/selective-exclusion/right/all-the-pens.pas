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
    for k := 1 to Clerks do wait(pens);
//>>
//<< after auditing
    for k := 1 to Clerks do signal(pens)
//>>
