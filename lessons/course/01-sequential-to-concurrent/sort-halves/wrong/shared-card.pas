// fails: assertions
//<< plan
  cobegin sort(1, Half); sort(Half, N) coend;
  merge;
//>>
