// fails: hidden, mutual-exclusion
//<< declarations
var door: array[1..Rooms] of taggedsem := Guests;
//>>
//<< checking in
  tagged_wait(party, door[room]);
//>>
//<< checking out
  tagged_signal(door[room]);
//>>
