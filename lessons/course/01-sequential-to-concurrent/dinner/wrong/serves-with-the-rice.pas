// fails: assertions
//<< plan
  cobegin
    begin perform(chop); perform(fry) end;
    begin perform(boil); perform(steam); perform(serve) end
  coend;
//>>
