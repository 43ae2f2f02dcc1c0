// fails: assertions
//<< declarations
  var
    cleared: condition;
    served: condition;
//>>
//<< before-put
    if plate <> nothing then waitc(cleared);
//>>
//<< after-put
    signalc(served)
//>>
//<< before-take
    if plate <> kind then waitc(served);
//>>
//<< after-take
    signalc(cleared)
//>>
