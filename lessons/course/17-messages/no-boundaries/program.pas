program NoBoundaries;

monitor pipe;
var
  written, taken: integer;
  more: condition;

  { The bytes are the letters from a onwards, so it is enough to count them. }
  procedure put(bytes: integer);
  begin
    written := written + bytes;
    signalc(more)
  end;

  procedure print(most: integer; var total: integer);
  begin
    if taken = written then waitc(more);
    while (most > 0) and (taken < written) do
    begin
      write(chr(ord('a') + taken));
      taken := taken + 1;
      most := most - 1
    end;
    write('.');
    total := taken
  end;
end;

var total: integer;

begin
  cobegin
    begin pipe.put(2); pipe.put(1); pipe.put(2) end;
    while total < 5 do pipe.print(4, total)
  coend
end.
