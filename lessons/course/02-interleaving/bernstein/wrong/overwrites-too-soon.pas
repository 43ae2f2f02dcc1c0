// fails: assertions
//<< plan
  cobegin step(1); step(2); step(3); step(5) coend;
  step(4);
  step(6);
//>>
