//<< declarations
var free: binarysem := 1;
//>>
//<< before
  p(free);
//>>
//<< after
  v(free)
//>>
