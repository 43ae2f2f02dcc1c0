//<< merge
  while true do
    select
      for k := 1 to Sources replicate
        inlet[k] ? value;
        outlet ! value
    end
//>>
