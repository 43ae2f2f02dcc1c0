// fails: hidden
//<< invariant
  holds := (free >= 0) and (free + holders = 2) and ((waiting = 0) or (free = 0))
//>>
