// fails: assertions
//<< invariant
  holds := true
//>>
