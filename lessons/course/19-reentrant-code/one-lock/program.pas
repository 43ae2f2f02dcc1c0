program OneLock;
const Writers = 2;
type Side = (reading, writing);
var
  table: section;
  copying, computing, preparing, storing, i: integer;

//<< lock
var locked: boolean;

procedure lock;
begin
  while test_and_set(locked) do
end;

procedure unlock;
begin
  locked := false
end;
//>>

procedure work(var busy: integer);
begin
  atomic busy := busy + 1;
  atomic busy := busy - 1
end;

procedure reader;
begin
  //<< before copying
  lock;
  //>>
  critical(table, reading) work(copying);
  //<< before computing
  { Between copying and computing. }
  //>>
  work(computing);
  //<< after computing
  unlock;
  //>>
end;

procedure writer;
begin
  //<< before preparing
  lock;
  //>>
  work(preparing);
  //<< before storing
  { Between preparing and storing. }
  //>>
  critical(table, writing) work(storing);
  //<< after storing
  unlock;
  //>>
end;

possible (computing = 1) and (storing > 0);
possible (copying = 1) and (preparing = Writers);
terminates;

begin
  cobegin
    begin reader; reader end;
    for i := 1 to Writers do writer
  coend
end.
