//<< library
var
  grain: integer := Block;
  top: integer;
  locked: boolean;

function allocate(size: integer): integer;
var rounded: integer;
begin
  rounded := (size + grain - 1) div grain * grain;
  while test_and_set(locked) do ;
  allocate := top;
  top := top + rounded;
  locked := false
end;
//>>
