// fails: mutual-exclusion
//<< lock
var locked: boolean;

procedure acquire;
var was: boolean;
begin
  while locked do ;
  was := test_and_set(locked)
end;

procedure release;
begin
  locked := false
end;
//>>
