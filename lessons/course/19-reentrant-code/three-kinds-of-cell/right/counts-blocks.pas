//<< library
var blocks: integer; locked: boolean;

function allocate(size: integer): integer;
begin
  repeat until not test_and_set(locked);
  allocate := blocks * Block;
  blocks := blocks + (size - 1) div Block + 1;
  locked := false
end;
//>>
