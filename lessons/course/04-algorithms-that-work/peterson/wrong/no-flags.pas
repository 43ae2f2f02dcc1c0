// fails: progress
//<< declarations
var last: integer;
//>>
//<< announce
    last := me;
//>>
//<< must wait
      last = me
//>>
//<< leave
//>>
