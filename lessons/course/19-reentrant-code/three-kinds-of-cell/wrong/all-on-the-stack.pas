// fails: assertions
//<< library
function allocate(size: integer): integer;
var rounded, top: integer;
begin
  rounded := (size + Block - 1) div Block * Block;
  allocate := top;
  top := top + rounded
end;
//>>
