program Overwritten;
var slot: integer;

procedure producer;
begin
  slot := 1;
  slot := 2
end;

procedure consumer;
begin
  writeln(slot);
  writeln(slot)
end;

begin
  cobegin producer; consumer coend
end.
