// fails: hidden
//<< plan
  cobegin mark(1); mark(2); mark(3) coend;
  publish;
//>>
