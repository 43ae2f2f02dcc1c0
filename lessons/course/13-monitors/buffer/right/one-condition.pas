//<< declarations
  var changed: condition;
//>>
//<< before-put
    while count = Size do waitc(changed);
//>>
//<< after-put
    broadcast(changed)
//>>
//<< before-take
    while count = 0 do waitc(changed);
//>>
//<< after-take
    broadcast(changed)
//>>
