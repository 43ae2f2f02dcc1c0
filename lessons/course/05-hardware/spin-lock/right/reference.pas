//<< lock
var locked: boolean;

procedure acquire;
begin
  while test_and_set(locked) do
end;

procedure release;
begin
  locked := false
end;
//>>
