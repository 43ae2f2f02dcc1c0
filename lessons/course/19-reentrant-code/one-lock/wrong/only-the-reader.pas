// fails: possible
//<< before computing
  unlock;
//>>
//<< after computing
//>>
