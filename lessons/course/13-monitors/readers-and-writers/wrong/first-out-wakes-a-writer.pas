// fails: mutual-exclusion
//<< library
  var
    reading: integer;
    writing: boolean;
    mayRead, mayWrite: condition;

  procedure startRead;
  begin
    if writing or not empty(mayWrite) then waitc(mayRead);
    reading := reading + 1;
    signalc(mayRead)
  end;

  procedure endRead;
  begin
    reading := reading - 1;
    signalc(mayWrite)
  end;

  procedure startWrite;
  begin
    if writing or (reading > 0) then waitc(mayWrite);
    writing := true
  end;

  procedure endWrite;
  begin
    writing := false;
    if empty(mayRead) then signalc(mayWrite) else signalc(mayRead)
  end;
//>>
