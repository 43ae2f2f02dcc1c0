// fails: assertions
//<< plan
  cobegin sort(1, Half); sort(Half + 1, N) coend;
//>>
