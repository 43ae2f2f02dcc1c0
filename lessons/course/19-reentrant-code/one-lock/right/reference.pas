//<< before copying
  lock;
//>>
//<< before computing
  unlock;
//>>
//<< after computing
//>>
//<< before preparing
//>>
//<< before storing
  lock;
//>>
//<< after storing
  unlock;
//>>
