// fails: mutual-exclusion
//<< lock
var locked: boolean;

procedure acquire;
var was: boolean;
begin
  repeat swap(was, locked) until not was
end;

procedure release;
begin
  locked := false
end;
//>>
