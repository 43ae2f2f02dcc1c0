//<< plan
  cobegin
    for k := 1 to Papers do mark(k)
  coend;
  publish;
//>>
