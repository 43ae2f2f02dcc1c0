// fails: no-starvation
//<< declarations
var
  court: taggedsem := Places;
  turnstile: array[0..Clubs - 1] of semaphore := 1;
//>>
//<< arriving
    wait(turnstile[club]);
    tagged_wait(club, court);
    signal(turnstile[club]);
//>>
//<< leaving
    tagged_signal(court);
//>>
