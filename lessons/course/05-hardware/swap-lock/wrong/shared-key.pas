// fails: mutual-exclusion
//<< lock
var locked, was: boolean;

procedure acquire;
begin
  was := true;
  repeat swap(was, locked) until not was
end;

procedure release;
begin
  locked := false
end;
//>>
