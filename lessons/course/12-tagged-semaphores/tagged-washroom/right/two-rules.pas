//<< declarations
var
  sign: taggedsem := Women + Men;
  free: taggedsem := Stalls;
//>>
//<< entering
  tagged_wait(who, sign);
  tagged_wait(0, free);
//>>
//<< leaving
  tagged_signal(free);
  tagged_signal(sign);
//>>
