// fails: mutual-exclusion
//<< declarations
var door: taggedsem := Stalls;
//>>
//<< entering
  tagged_wait(0, door);
//>>
//<< leaving
  tagged_signal(door);
//>>
