// fails: possible
//<< plan
  cobegin perform(chop); perform(boil) coend;
  cobegin perform(fry); perform(steam) coend;
  perform(serve);
//>>
