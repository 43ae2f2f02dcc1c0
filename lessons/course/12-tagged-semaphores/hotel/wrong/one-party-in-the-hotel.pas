// fails: possible
//<< declarations
var door: taggedsem := Beds;
//>>
//<< checking in
  tagged_wait(party, door);
//>>
//<< checking out
  tagged_signal(door);
//>>
