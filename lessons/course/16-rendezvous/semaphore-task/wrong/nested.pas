// fails: no-deadlock
//<< lock
  while true do
    accept acquire do accept release
//>>
