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
begin
  //<< initialisation
  { Variables start at 0 or false, unless you set them here. }
  //>>
end;

var
  stage: array[1..Customers] of (away, present, trimmed);
  came, called, refused, i: integer;

procedure customer(me: integer);
var
  calledBefore: integer;
  served: boolean;
begin
  atomic begin stage[me] := present; came := came + 1; calledBefore := called end;
  shop.visit(me, served);
  atomic
  begin
    assert(served = (stage[me] = trimmed));
    stage[me] := away;
    if not served then
    begin
      refused := refused + 1;
      { Enough others have come to fill the chairs. }
      assert(came - refused - calledBefore >= Chairs)
    end
  end
end;

procedure barber;
var who: integer;
begin
  while true do
  begin
    shop.callNext(who);
    atomic begin assert(stage[who] = present); called := called + 1 end;
    atomic begin assert(stage[who] = present); stage[who] := trimmed end;
    shop.showOut(who)
  end
end;

possible refused = Customers - Chairs;
terminates;

begin
  cobegin
    daemon barber;
    for i := 1 to Customers do customer(i)
  coend
end.
