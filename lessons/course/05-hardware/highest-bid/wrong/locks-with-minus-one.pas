// fails: assertions
//<< bid
  repeat seen := highest until (seen >= 0) and compare_and_swap(highest, seen, -1);
  if amount > seen then highest := amount else highest := seen
//>>
