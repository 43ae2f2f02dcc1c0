//<< declarations
var
  turnstile: semaphore := 1;
  free: semaphore := Places;
  hirer, k: integer;
//>>
//<< arriving
    wait(turnstile);
    if hirer <> club then
    begin
      for k := 1 to Places do wait(free);
      for k := 1 to Places do signal(free);
      hirer := club
    end;
    wait(free);
    signal(turnstile);
//>>
//<< leaving
    signal(free);
//>>
