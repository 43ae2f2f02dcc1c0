//<< declarations
  var changed: condition;
//>>
//<< before-put
    while plate <> nothing do waitc(changed);
//>>
//<< after-put
    broadcast(changed)
//>>
//<< before-take
    while plate <> kind do waitc(changed);
//>>
//<< after-take
    broadcast(changed)
//>>
