program WhoRunsNext;

monitor house;
var
  ready: boolean;
  bell: condition;

  procedure guest;
  begin
    if not ready then waitc(bell);
    write('g')
  end;

  procedure host;
  begin
    write('a');
    ready := true;
    signalc(bell);
    write('b')
  end;

  procedure passerby;
  begin
    write('p')
  end;
end;

begin
  cobegin house.guest; house.host; house.passerby coend
end.
