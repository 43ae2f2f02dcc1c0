//<< invariant
  if waiting > 0 then holds := (free = 0) and (holders <= Units)
  else holds := (free >= 0) and (free + holders <= Units)
//>>
