// fails: hidden
//<< merge
  while true do
    select
      for k := 1 to 2 replicate
        inlet[k] ? value;
        outlet ! value
    end
//>>
