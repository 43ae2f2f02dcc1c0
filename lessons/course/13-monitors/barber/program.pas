program BarberShop;
const
  Customers = 3;
  Chairs = 2;

monitor shop;
  //<< shop
  { Declare your variables and conditions here. }

  procedure visit(me: integer; var served: boolean);
  begin

  end;

  procedure callNext(var who: integer);
  begin

  end;

  procedure showOut(who: integer);
  begin

  end;
  //>>

  var watchedChairs: integer;

  procedure watchedVisit(me: integer; var served: boolean);
  var hasRoom: boolean;
  begin
    hasRoom := watchedChairs < Chairs;
    if hasRoom then watchedChairs := watchedChairs + 1;
    visit(me, served);
    assert(served = hasRoom)
  end;

  procedure watchedCall(var who: integer);
  begin
    callNext(who);
    watchedChairs := watchedChairs - 1
  end;
begin
  //<< initialisation
  { Variables start at 0 or false, unless you set them here. }
  //>>
end;

var
  stage: array[1..Customers] of (away, present, trimmed);
  i: integer;

procedure customer(me: integer);
var served: boolean;
begin
  served := me = 1;  { any old value: visit must set it }
  stage[me] := present;
  shop.watchedVisit(me, served);
  atomic begin assert(served = (stage[me] = trimmed)); stage[me] := away end
end;

procedure barber;
var who: integer;
begin
  while true do
  begin
    shop.watchedCall(who);
    atomic begin assert(stage[who] = present); stage[who] := trimmed end;
    shop.showOut(who)
  end
end;

terminates;

begin
  cobegin
    daemon barber;
    for i := 1 to Customers do customer(i)
  coend
end.
