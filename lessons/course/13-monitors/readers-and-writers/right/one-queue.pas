//<< library
  var
    reading: integer;
    writing, frontTaken: boolean;
    line, front: condition;

  procedure start(alone: boolean);
  begin
    if frontTaken then waitc(line);
    frontTaken := true;
    while writing or (alone and (reading > 0)) do waitc(front);
    if alone then writing := true else reading := reading + 1;
    frontTaken := false;
    signalc(line)
  end;

  procedure startRead;
  begin
    start(false)
  end;

  procedure endRead;
  begin
    reading := reading - 1;
    signalc(front)
  end;

  procedure startWrite;
  begin
    start(true)
  end;

  procedure endWrite;
  begin
    writing := false;
    signalc(front)
  end;
//>>
