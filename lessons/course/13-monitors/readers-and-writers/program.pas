program ReadersAndWriters;
const
  Readers = 2;
  Writers = 2;

monitor library;
  //<< library
  { Declare your variables and conditions here. }

  procedure startRead;
  begin

  end;

  procedure endRead;
  begin

  end;

  procedure startWrite;
  begin

  end;

  procedure endWrite;
  begin

  end;
  //>>
begin
  //<< initialisation
  { Variables start at 0 or false, unless you set them here. }
  //>>
end;

var
  book: section;
  i: integer;

procedure reader;
begin
  while true do
  begin
    noncritical;
    library.startRead;
    critical(book, 1) begin end;
    trying;
    library.endRead;
    progress
  end
end;

procedure writer;
begin
  while true do
  begin
    noncritical;
    library.startWrite;
    critical(book) begin end;
    trying;
    library.endWrite;
    progress
  end
end;

possible inside(book) = Readers;

begin
  cobegin
    for i := 1 to Readers do reader;
    for i := 1 to Writers do writer
  coend
end.
