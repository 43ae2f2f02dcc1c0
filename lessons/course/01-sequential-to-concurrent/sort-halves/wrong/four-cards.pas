// fails: hidden
//<< plan
  cobegin sort(1, 2); sort(3, 4) coend;
  merge;
//>>
