// fails: assertions
//<< declarations
var
  places: semaphore := Capacity;
  items: semaphore := 0;
  bay: semaphore := 1;
//>>
//<< before storing
    wait(places);
    wait(bay);
//>>
//<< after storing
    signal(bay);
    signal(items);
//>>
//<< before loading
    wait(items);
    wait(bay);
//>>
//<< after loading
    signal(bay);
    signal(places);
//>>
