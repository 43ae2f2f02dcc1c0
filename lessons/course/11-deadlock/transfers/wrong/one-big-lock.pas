// fails: possible
//<< locks
var bank: semaphore := 1;
procedure lockBoth(source, target: integer); begin wait(bank) end;
procedure unlockBoth(source, target: integer); begin signal(bank) end;
//>>
