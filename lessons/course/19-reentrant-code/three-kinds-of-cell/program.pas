program Allocator;
const
  Callers = 2;
  Block = 4;

//<< library
var
  grain: integer := Block;
  rounded, top: integer;

function allocate(size: integer): integer;
begin
  rounded := (size + grain - 1) div grain * grain;
  allocate := top;
  top := top + rounded
end;
//>>

var
  wanted, start: array[1..Callers] of integer;
  i, j, below: integer;

terminates;

begin
  for i := 1 to Callers do read(wanted[i]);
  cobegin for i := 1 to Callers do start[i] := allocate(wanted[i]) coend;
  { Each area must start where those below it end. }
  for i := 1 to Callers do
  begin
    below := 0;
    for j := 1 to Callers do
      if (j <> i) and (start[j] <= start[i]) then
        below := below + (wanted[j] + Block - 1) div Block * Block;
    assert(start[i] = below)
  end
end.
