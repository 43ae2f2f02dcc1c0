// fails: mutual-exclusion
//<< before computing
  unlock;
//>>
//<< after computing
//>>
//<< before preparing
//>>
//<< after storing
//>>
