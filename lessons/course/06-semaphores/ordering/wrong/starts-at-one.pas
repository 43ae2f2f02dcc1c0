// fails: assertions
//<< declarations
var boiled, fetched: semaphore := 1;
//>>
//<< boiled
  signal(boiled)
//>>
//<< fetched
  signal(fetched)
//>>
//<< before pouring
  wait(boiled);
  wait(fetched);
//>>
