// fails: possible
//<< plan
  for k := 1 to Papers do
    cobegin mark(k) coend;
  publish;
//>>
