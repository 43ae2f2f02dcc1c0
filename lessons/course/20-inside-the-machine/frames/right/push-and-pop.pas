//<< instructions
procedure push(value: integer);
begin
  top := top + 1;
  stack[top] := value
end;

procedure pop(var register: integer);
begin
  register := stack[top];
  top := top - 1
end;

procedure call(target, locals: integer);
begin
  push(pc);
  push(base);
  base := top - 1;
  while top < base + 1 + locals do push(0);
  pc := target
end;

procedure return;
begin
  top := base + 1;
  pop(base);
  pop(pc)
end;
//>>
