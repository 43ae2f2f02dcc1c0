program ReadersFirst;
const
  Readers = 2;
  Writers = 2;
  Rounds = 1;

//<< lock
{ Declare what you need here. }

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

var
  data: section;
  arriving, i: integer;

procedure reader;
var round: integer;
begin
  for round := 1 to random(Rounds + 1) do
  begin
    atomic arriving := arriving + 1;
    startRead;
    critical(data, 0)
    begin
      atomic arriving := arriving - 1;
      if random(2) = 1 then
        while arriving > 0 do { stays until the other readers are in }
    end;
    endRead
  end
end;

procedure writer;
var round: integer;
begin
  for round := 1 to random(Rounds + 1) do
  begin
    startWrite;
    critical(data) begin { writes } end;
    endWrite
  end
end;

possible inside(data) = Readers;
terminates;

begin
  cobegin
    for i := 1 to Readers do reader;
    for i := 1 to Writers do writer
  coend
end.
