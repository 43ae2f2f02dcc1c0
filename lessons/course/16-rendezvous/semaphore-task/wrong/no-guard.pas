// fails: mutual-exclusion
//<< variables
var held: boolean;
//>>
//<< lock
  repeat
    select
      accept acquire;
        held := true
    or
      accept release;
      held := false
    end
  forever
//>>
