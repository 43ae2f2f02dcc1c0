// fails: assertions
//<< declarations
var
  places: taggedsem := Capacity;
  items: semaphore := 0;
  bay: semaphore := 1;
//>>
//<< before storing
    tagged_wait(product, places);
    wait(bay);
//>>
//<< after storing
    signal(bay);
    signal(items);
    tagged_signal(places);
//>>
//<< before loading
    wait(items);
    wait(bay);
//>>
//<< after loading
    signal(bay);
//>>
