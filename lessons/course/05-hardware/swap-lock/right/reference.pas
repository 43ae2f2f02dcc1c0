//<< lock
var locked: boolean;

procedure acquire;
var was: boolean;
begin
  was := true;
  repeat swap(was, locked) until not was
end;

procedure release;
begin
  locked := false
end;
//>>
