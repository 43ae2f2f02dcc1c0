// fails: assertions
//<< library
var rounded, top: integer; locked: boolean;

function allocate(size: integer): integer;
begin
  rounded := (size + Block - 1) div Block * Block;
  while test_and_set(locked) do ;
  allocate := top;
  top := top + rounded;
  locked := false
end;
//>>
