// fails: mutual-exclusion
//<< declarations
var door: array[1..Rooms] of taggedsem := Beds;
//>>
//<< checking in
  tagged_wait(room, door[room]);
//>>
//<< checking out
  tagged_signal(door[room]);
//>>
