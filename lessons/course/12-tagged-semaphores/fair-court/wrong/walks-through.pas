// fails: no-starvation
//<< declarations
var
  court: taggedsem := Places;
  turnstile: semaphore := 1;
//>>
//<< arriving
    wait(turnstile);
    signal(turnstile);
    tagged_wait(club, court);
//>>
//<< leaving
    tagged_signal(court);
//>>
