program OneSlot;
const Items = 3;
var slot: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure producer;
var n: integer;
begin
  for n := 1 to Items do
  begin
    //<< before putting
    { Before putting. }
    //>>
    slot := n;
    //<< after putting
    { After putting. }
    //>>
  end
end;

procedure consumer;
var n, got: integer;
begin
  for n := 1 to Items do
  begin
    //<< before taking
    { Before taking. }
    //>>
    got := slot;
    //<< after taking
    { After taking. }
    //>>
    assert(got = n)
  end
end;

terminates;

begin
  cobegin producer; consumer coend
end.
