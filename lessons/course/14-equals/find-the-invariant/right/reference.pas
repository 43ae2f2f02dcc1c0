//<< invariant
  holds := (free >= 0) and (free + holders = Units) and ((waiting = 0) or (free = 0))
//>>
