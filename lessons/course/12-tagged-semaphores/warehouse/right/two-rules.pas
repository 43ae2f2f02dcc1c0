//<< declarations
var
  kind: taggedsem := Workshops * Each;
  places: semaphore := Capacity;
  items: semaphore := 0;
  bay: semaphore := 1;
//>>
//<< before storing
    tagged_wait(product, kind);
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
    tagged_signal(kind);
//>>
