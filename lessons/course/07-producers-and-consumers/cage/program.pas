program Cage;
type Animal = (tiger, sheep);
var
  caged: Animal;
  vacant: semaphore := 1;
  occupied: semaphore := 0;

procedure hunter;
begin
  wait(vacant);
  caged := tiger;
  signal(occupied)
end;

procedure farmer;
begin
  wait(vacant);
  caged := sheep;
  signal(occupied)
end;

procedure zoo;
begin
  wait(occupied);
  assert(caged = tiger);
  signal(vacant)
end;

procedure restaurant;
begin
  wait(occupied);
  assert(caged = sheep);
  signal(vacant)
end;

begin
  cobegin hunter; farmer; zoo; restaurant coend
end.
