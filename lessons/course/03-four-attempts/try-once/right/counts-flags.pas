//<< lock
var flag: array[1..N] of integer;

function raised: integer;
var k, sum: integer;
begin
  for k := 1 to N do sum := sum + flag[k];
  raised := sum
end;

procedure leave(me: integer);
begin
  flag[me] := 0
end;

procedure tryEnter(me: integer; var ok: boolean);
begin
  ok := raised = 0;
  if ok then
  begin
    flag[me] := 1;
    ok := raised = 1;
    if not ok then leave(me)
  end
end;
//>>
