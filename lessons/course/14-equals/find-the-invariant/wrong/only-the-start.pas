// fails: assertions
//<< invariant
  holds := (free = Units) and (holders = 0) and (waiting = 0)
//>>
