program TakingTurns;
var
  turn: char := 'A';
  closed: boolean;

procedure ann;
var letter: integer;
begin
  for letter := 1 to 2 do
  begin
    while turn <> 'A' do ;
    critical writeln('Ann prints.');
    turn := 'B'
  end
end;

procedure bob;
begin
  if not closed then
  begin
    while turn <> 'B' do ;
    critical writeln('Bob prints.');
    turn := 'A'
  end
end;

procedure caretaker;
begin
  closed := true
end;

begin
  cobegin ann; bob; caretaker coend
end.
