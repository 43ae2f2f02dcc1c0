// fails: assertions
//<< invariant
  holds := (free >= 0) and (free + holders = Units)
//>>
