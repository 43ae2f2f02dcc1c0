//<< declarations
var ledger: array[1..Clerks] of semaphore := 1;
//>>
//<< before writing
    wait(ledger[me]);
//>>
//<< after writing
    signal(ledger[me])
//>>
//<< before auditing
    for k := 1 to Clerks do wait(ledger[k]);
//>>
//<< after auditing
    for k := 1 to Clerks do signal(ledger[k])
//>>
