program WhoWaits;

process host;
entry meet;
begin
  write('a');
  accept meet do write('m');
  write('b')
end;

process guest;
begin
  write('x');
  host.meet;
  write('y')
end;

begin
  cobegin host; guest coend
end.
