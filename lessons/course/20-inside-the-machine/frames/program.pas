program CallAndReturn;
const Depth = 2;
type Cells = array[1..50] of integer;
var
  stack: Cells := 99;  { left over from earlier calls }
  pc, base, top: integer;

//<< instructions
procedure call(target, locals: integer);
begin
  pc := target
end;

procedure return;
begin

end;
//>>

procedure tryCall(level: integer);
var oldPc, oldBase, oldTop, k: integer; old: Cells;
begin
  pc := pc + 7;
  oldPc := pc; oldBase := base; oldTop := top; old := stack;

  call(100 * level, level);
  assert((pc = 100 * level) and (base = oldTop + 1) and (top = base + 1 + level));
  assert((stack[base] = oldPc) and (stack[base + 1] = oldBase));
  for k := base + 2 to top do assert(stack[k] = 0);

  { The routine uses its locals, pushes a value, and makes two calls of its own. }
  top := top + 1;
  for k := base + 2 to top do stack[k] := k;
  if level < Depth then begin tryCall(level + 1); tryCall(Depth) end;

  return;
  assert((pc = oldPc) and (base = oldBase) and (top = oldTop));
  for k := 1 to top do assert(stack[k] = old[k])
end;

terminates;

begin
  tryCall(1)
end.
