// fails: no-deadlock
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
    waitc(filled);
//>>
//<< after-take
    signalc(emptied)
//>>
