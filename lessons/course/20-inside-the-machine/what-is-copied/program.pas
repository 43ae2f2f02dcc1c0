program WhatIsCopied;
var n: integer := 1;

procedure byValue(x: integer);
begin
  write(x)
end;

procedure byReference(var x: integer);
begin
  write(x + 4)
end;

begin
  cobegin
    n := 2;
    byValue(n);
    byReference(n)
  coend
end.
