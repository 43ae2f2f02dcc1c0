program Letters;
begin
  cobegin
    begin write('a'); write('b') end;
    write('c')
  coend
end.
