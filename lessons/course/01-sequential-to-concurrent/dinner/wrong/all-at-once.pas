// fails: assertions
//<< plan
  cobegin perform(chop); perform(fry); perform(boil); perform(steam) coend;
  perform(serve);
//>>
