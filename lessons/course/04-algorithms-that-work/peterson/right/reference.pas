//<< declarations
var
  wants: array[0..1] of boolean;
  last: integer;
//>>
//<< announce
    wants[me] := true;
    last := me;
//>>
//<< must wait
      wants[other] and (last = me)
//>>
//<< leave
    wants[me] := false;
//>>
