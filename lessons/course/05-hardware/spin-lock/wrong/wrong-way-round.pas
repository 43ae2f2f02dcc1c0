// fails: mutual-exclusion
//<< lock
var locked: boolean;

procedure acquire;
begin
  repeat until test_and_set(locked)
end;

procedure release;
begin
  locked := false
end;
//>>
