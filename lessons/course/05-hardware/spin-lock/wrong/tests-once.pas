// fails: mutual-exclusion
//<< lock
var locked: boolean;

procedure acquire;
begin
  if test_and_set(locked) then
    while locked do
end;

procedure release;
begin
  locked := false
end;
//>>
