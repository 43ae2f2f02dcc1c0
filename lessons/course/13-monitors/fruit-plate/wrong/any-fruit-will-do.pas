// fails: assertions
//<< declarations
  var
    cleared: condition;
    served: array[Fruit] of condition;
//>>
//<< before-put
    if plate <> nothing then waitc(cleared);
//>>
//<< after-put
    signalc(served[kind])
//>>
//<< before-take
    if plate = nothing then waitc(served[kind]);
//>>
//<< after-take
    signalc(cleared)
//>>
