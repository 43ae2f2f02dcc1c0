//<< lock
var locked: integer;

procedure acquire;
begin
  repeat
    while locked = 1 do
  until test_and_set(locked) = 0
end;

procedure release;
begin
  locked := 0
end;
//>>
