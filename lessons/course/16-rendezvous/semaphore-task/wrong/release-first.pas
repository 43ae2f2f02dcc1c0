// fails: no-deadlock
//<< lock
  while true do
  begin
    accept release;
    accept acquire
  end
//>>
