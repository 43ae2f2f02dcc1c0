program ServingHatch;
const Dishes = 3;

//<< hatch
var hatch: integer;

procedure put(dish: integer);
begin
  hatch := dish
end;

procedure take(var dish: integer);
begin
  dish := hatch
end;
//>>

var
  menu: array[1..Dishes] of integer;
  served, i: integer;

procedure cook;
var k: integer;
begin
  for k := 1 to Dishes do
  begin
    put(menu[k]);
    assert(served >= k - 2)  { one dish on the hatch, and one in the waiter's hand }
  end
end;

procedure waiter;
var k, dish: integer;
begin
  for k := 1 to Dishes do
  begin
    take(dish);
    assert(dish = menu[k]);
    served := k
  end
end;

terminates;

begin
  for i := 1 to Dishes do read(menu[i]);
  cobegin cook; waiter coend
end.
