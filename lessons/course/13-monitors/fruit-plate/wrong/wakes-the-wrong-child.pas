// fails: no-deadlock
//<< declarations
  var changed: condition;
//>>
//<< before-put
    while plate <> nothing do waitc(changed);
//>>
//<< after-put
    signalc(changed)
//>>
//<< before-take
    while plate <> kind do waitc(changed);
//>>
//<< after-take
    signalc(changed)
//>>
