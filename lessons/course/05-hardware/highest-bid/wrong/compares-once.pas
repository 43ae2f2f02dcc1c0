// fails: assertions
//<< bid
  if amount > highest then
    repeat seen := highest until compare_and_swap(highest, seen, amount)
//>>
