program TwoVoices;
begin
  cobegin
    begin write('a'); write('b') end;
    write('x')
  coend;
  write('.')
end.
