program Warehouse;
const
  Capacity = 2;
  Workshops = 3;
  Each = 1;
  Lorries = 1;
var
  stock, stocked, firstMaker, shipped, i: integer;
  severalMakers: boolean;

//<< declarations
{ Declare what you need here. }
//>>

procedure workshop(me, product: integer);
var n: integer;
begin
  for n := 1 to Each do
  begin
    //<< before storing
    { Before storing. }
    //>>
    critical atomic
    begin
      if stock = 0 then begin stocked := product; firstMaker := me end;
      assert((stocked = product) and (stock < Capacity));
      severalMakers := me <> firstMaker;
      stock := stock + 1
    end;
    //<< after storing
    { After storing. }
    //>>
  end
end;

procedure lorry;
begin
  while true do
  begin
    //<< before loading
    { Before loading. }
    //>>
    critical atomic begin assert(stock > 0); stock := stock - 1; shipped := shipped + 1 end;
    //<< after loading
    { After loading. }
    //>>
  end
end;

possible (stock = Capacity) and severalMakers;
terminates;

begin
  cobegin
    for i := 1 to Workshops do workshop(i, (i + 1) div 2);
    for i := 1 to Lorries do daemon lorry
  coend;
  assert(shipped = Workshops * Each)
end.
