// fails: no-deadlock
//<< merge
  while true do
    for k := 1 to Sources do
    begin
      inlet[k] ? value;
      outlet ! value
    end
//>>
