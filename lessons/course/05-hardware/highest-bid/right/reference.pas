//<< bid
  repeat
    seen := highest
  until (seen >= amount) or compare_and_swap(highest, seen, amount)
//>>
