// fails: assertions
//<< lock
procedure tryEnter(me: integer; var ok: boolean);
begin
  ok := me = 1
end;

procedure leave(me: integer);
begin
end;
//>>
