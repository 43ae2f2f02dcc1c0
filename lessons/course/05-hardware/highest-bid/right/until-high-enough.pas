//<< local variables
var seen: integer; won: boolean;
//>>
//<< bid
  while seen < amount do
  begin
    won := compare_and_swap(highest, seen, amount);
    seen := highest
  end
//>>
