// fails: assertions
//<< local variables
var seen: integer; won: boolean;
//>>
//<< bid
  seen := highest;
  if amount > seen then won := compare_and_swap(highest, seen, amount)
//>>
