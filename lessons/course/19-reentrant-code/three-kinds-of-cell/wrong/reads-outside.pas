// fails: assertions
//<< library
var top: integer; locked: boolean;

function allocate(size: integer): integer;
begin
  allocate := top;
  while test_and_set(locked) do ;
  top := top + (size + Block - 1) div Block * Block;
  locked := false
end;
//>>
