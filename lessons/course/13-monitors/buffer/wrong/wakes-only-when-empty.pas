// fails: no-deadlock
//<< declarations
  var filled, emptied: condition;
//>>
//<< before-put
    while count = Size do waitc(emptied);
//>>
//<< after-put
    signalc(filled)
//>>
//<< before-take
    if count = 0 then waitc(filled);
//>>
//<< after-take
    if count = 0 then broadcast(emptied)
//>>
