//<< declarations
var door: taggedsem := Stalls;
//>>
//<< entering
  tagged_wait(who, door);
//>>
//<< leaving
  tagged_signal(door);
//>>
