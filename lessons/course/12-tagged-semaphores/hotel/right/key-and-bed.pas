//<< declarations
var
  key: array[1..Rooms] of taggedsem := Guests;
  bed: array[1..Rooms] of taggedsem := Beds;
//>>
//<< checking in
  tagged_wait(party, key[room]);
  tagged_wait(0, bed[room]);
//>>
//<< checking out
  tagged_signal(bed[room]);
  tagged_signal(key[room]);
//>>
