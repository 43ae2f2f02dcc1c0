//<< declarations
var
  wants: array[0..1] of boolean;
  bit: array[0..1] of integer;
//>>
//<< announce
    wants[me] := true;
    bit[me] := (bit[other] + me) mod 2;
//>>
//<< must wait
      wants[other] and (bit[me] = (bit[other] + me) mod 2)
//>>
