//<< declarations
var
  court: taggedsem := Places;
  turnstile: semaphore := 1;
//>>
//<< arriving
    wait(turnstile);
    tagged_wait(club, court);
    signal(turnstile);
//>>
//<< leaving
    tagged_signal(court);
//>>
