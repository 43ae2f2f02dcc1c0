// fails: mutual-exclusion
//<< declarations
var
  wants: array[0..1] of boolean;
  last: integer;
//>>
//<< announce
    last := me;
    wants[me] := true;
//>>
//<< must wait
      wants[other] and (last = me)
//>>
