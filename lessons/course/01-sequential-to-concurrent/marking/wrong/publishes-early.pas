// fails: assertions
//<< plan
  cobegin
    for k := 1 to Papers do mark(k);
    publish
  coend;
//>>
