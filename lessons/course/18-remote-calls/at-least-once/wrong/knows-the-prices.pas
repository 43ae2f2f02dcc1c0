// fails: hidden
//<< stub
  priceOf := 3 * item
//>>
