//<< variables
var
  k, value: integer;
  full: boolean;
//>>
//<< merge
  repeat
    select
      for k := 1 to Sources replicate
        when not full =>
          inlet[k] ? value;
          full := true
    or
      when full =>
        outlet ! value;
        full := false
    end
  forever
//>>
