program FullLoads;
const
  Size = 2;
  Producers = 2;
  Each = 2;
var
  count, printed, last, i: integer;
  mixed: boolean;

//<< declarations
{ Declare what you need here. }
//>>

procedure producer(me: integer);
var n: integer;
begin
  for n := 1 to Each do
  begin
    //<< before adding
    { Before adding. }
    //>>
    critical atomic
    begin
      assert(count < Size);
      mixed := (count > 0) and (last <> me);
      last := me;
      count := count + 1
    end;
    //<< after adding
    { After adding. }
    //>>
  end
end;

procedure printer;
begin
  while true do
  begin
    //<< before printing
    { Before printing. }
    //>>
    critical atomic
    begin
      assert(count = Size);
      printed := printed + count;
      count := 0
    end;
    //<< after printing
    { After printing. }
    //>>
  end
end;

possible mixed or (Size = 1);
terminates;

begin
  cobegin
    for i := 1 to Producers do producer(i);
    daemon printer
  coend;
  assert(printed = Producers * Each)
end.
