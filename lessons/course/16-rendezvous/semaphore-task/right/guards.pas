//<< variables
var held: boolean;
//>>
//<< lock
  repeat
    select
      when not held =>
        accept acquire;
        held := true
    or
      accept release;
      held := false
    end
  forever
//>>
