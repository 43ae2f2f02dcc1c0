program TryOnce;
const
  N = 2;
  Tries = 2;

//<< lock
var wants: array[1..N] of boolean;

procedure tryEnter(me: integer; var ok: boolean);
begin
  ok := true
end;

procedure leave(me: integer);
begin

end;
//>>

var
  about, i: integer;
  crowded: boolean;  { whether attempts have overlapped since nobody was about }

procedure attempt(me: integer);
var ok: boolean;
begin
  atomic begin crowded := about > 0; about := about + 1 end;
  ok := me = 1;  { any old value: tryEnter must set it }
  tryEnter(me, ok);
  if ok then
  begin
    critical begin end;
    leave(me)
  end;
  atomic begin assert(ok or crowded); about := about - 1 end
end;

procedure contender(me: integer);
var k: integer;
begin
  for k := 1 to Tries do attempt(me)
end;

terminates;

begin
  cobegin for i := 1 to N do contender(i) coend;
  for i := 1 to N do attempt(i)
end.
