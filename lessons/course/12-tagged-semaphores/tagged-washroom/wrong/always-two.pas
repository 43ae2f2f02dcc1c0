// fails: hidden
//<< declarations
var door: taggedsem := 2;
//>>
//<< entering
  tagged_wait(who, door);
//>>
//<< leaving
  tagged_signal(door);
//>>
