{ A monitor lets readers overlap and keeps writers alone, and starves neither. }
program ReadersAndWriters;
var book: section;

possible inside(book) = 2;

monitor library;
var
  readers: integer;
  writing: boolean;
  mayRead, mayWrite: condition;

  invariant not (writing and (readers > 0));

  procedure startReading;
  begin
    { A new reader gives way to a waiting writer. }
    if writing or not empty(mayWrite) then waitc(mayRead);
    readers := readers + 1;
    signalc(mayRead) { each reader lets in the next }
  end;

  procedure stopReading;
  begin
    readers := readers - 1;
    if readers = 0 then signalc(mayWrite)
  end;

  procedure startWriting;
  begin
    if writing or (readers > 0) then waitc(mayWrite);
    writing := true
  end;

  procedure stopWriting;
  begin
    writing := false;
    { A writer gives way to waiting readers. }
    if empty(mayRead) then signalc(mayWrite) else signalc(mayRead)
  end;
end;

procedure reader(id: integer);
begin
  repeat
    noncritical;
    library.startReading;
    critical(book, 'r') writeln(id, ' reads'); { those of one group may overlap }
    library.stopReading
  forever
end;

procedure writer(id: integer);
begin
  repeat
    noncritical;
    library.startWriting;
    critical(book) writeln(id, ' writes');
    library.stopWriting
  forever
end;

begin
  cobegin reader(1); reader(2); writer(3); writer(4) coend
end.
