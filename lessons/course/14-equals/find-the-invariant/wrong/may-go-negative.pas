// fails: assertions
//<< invariant
  holds := (free + holders = Units) and ((waiting = 0) or (free = 0))
//>>
