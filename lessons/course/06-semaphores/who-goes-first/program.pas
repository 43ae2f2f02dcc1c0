program WhoGoesFirst;
var go: semaphore := 0;

procedure first;
begin
  write('a');
  signal(go);
  write('b')
end;

procedure second;
begin
  wait(go);
  write('c');
  write('d')
end;

begin
  cobegin first; second coend
end.
