// fails: assertions
//<< instructions
procedure call(target, locals: integer);
var k: integer;
begin
  stack[top + 1] := pc;
  stack[top + 2] := base;
  base := top + 1;
  top := base + 1 + locals;
  for k := base + 2 to top do stack[k] := 0;
  pc := target
end;

procedure return;
begin
  base := stack[base + 1];
  top := base - 1;
  pc := stack[base]
end;
//>>
