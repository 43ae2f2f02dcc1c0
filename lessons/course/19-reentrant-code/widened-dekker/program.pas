program WidenedDekker;
type Side = (reading, writing);
var
  readerFlag, writerFlag: boolean;
  turn: Side;
  table: section;

procedure reader;
begin
  readerFlag := true;
  while writerFlag do
    if turn = writing then
    begin
      readerFlag := false;
      while turn = writing do ;
      readerFlag := true
    end;
  critical(table, reading)
    writeln('reading');
  turn := writing;
  readerFlag := false
end;

procedure writer;
begin
  writerFlag := true;
  while readerFlag do
    if turn = reading then
    begin
      writerFlag := false;
      while turn = reading do ;
      writerFlag := true
    end;
  critical(table, writing)
    writeln('writing');
  turn := reading;
  writerFlag := false
end;

begin
  cobegin reader; reader; writer coend
end.
