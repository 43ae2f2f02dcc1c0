//<< declarations
  var filled, emptied: condition;
//>>
//<< before-put
    if count = Size then waitc(emptied);
//>>
//<< after-put
    signalc(filled)
//>>
//<< before-take
    if count = 0 then waitc(filled);
//>>
//<< after-take
    signalc(emptied)
//>>
