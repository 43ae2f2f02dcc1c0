program Count;
const N = 2;
var total, i: integer;

//<< declarations
//>>

procedure add;
begin
  //<< before
  //>>
  total := total + 1;
  //<< after
  //>>
end;

terminates;

begin
  cobegin for i := 1 to N do add coend;
  assert(total = N)
end.
