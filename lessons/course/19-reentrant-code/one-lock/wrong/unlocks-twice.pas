// fails: mutual-exclusion
//<< before computing
  unlock;
//>>
//<< before preparing
//>>
//<< before storing
  lock;
//>>
