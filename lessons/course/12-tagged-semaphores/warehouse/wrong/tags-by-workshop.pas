// fails: possible
//<< declarations
var
  places: taggedsem := Capacity;
  items: semaphore := 0;
  bay: semaphore := 1;
//>>
//<< before storing
    tagged_wait(me, places);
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
    tagged_signal(places);
//>>
