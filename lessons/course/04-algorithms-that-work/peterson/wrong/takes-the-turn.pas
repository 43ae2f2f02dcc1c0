// fails: mutual-exclusion
//<< declarations
var
  wants: array[0..1] of boolean;
  turn: integer;
//>>
//<< announce
    wants[me] := true;
    turn := me;
//>>
//<< must wait
      wants[other] and (turn = other)
//>>
