//<< declarations
var boiled, fetched: semaphore := 0;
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
