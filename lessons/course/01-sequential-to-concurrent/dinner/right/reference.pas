//<< plan
  cobegin
    begin perform(chop); perform(fry) end;
    begin perform(boil); perform(steam) end
  coend;
  perform(serve);
//>>
