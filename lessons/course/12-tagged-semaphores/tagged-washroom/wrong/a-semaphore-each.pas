// fails: mutual-exclusion
//<< declarations
var door: array[Sex] of taggedsem := Stalls;
//>>
//<< entering
  tagged_wait(who, door[who]);
//>>
//<< leaving
  tagged_signal(door[who]);
//>>
