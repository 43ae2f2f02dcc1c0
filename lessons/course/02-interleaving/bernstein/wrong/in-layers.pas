// fails: possible
//<< plan
  cobegin step(1); step(2); step(5) coend;
  cobegin step(3); step(4) coend;
  step(6);
//>>
