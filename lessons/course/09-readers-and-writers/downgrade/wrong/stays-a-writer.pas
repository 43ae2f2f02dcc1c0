// fails: possible
//<< lock
var room: semaphore := 1;
procedure startRead; begin wait(room) end;
procedure endRead; begin signal(room) end;
procedure startWrite; begin wait(room) end;
procedure downgrade; begin end;
//>>
