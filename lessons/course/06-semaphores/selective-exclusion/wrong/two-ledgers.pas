// fails: hidden, mutual-exclusion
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
    wait(ledger[1]); wait(ledger[2]);
//>>
//<< after auditing
    signal(ledger[1]); signal(ledger[2])
//>>
