//<< conflict
      repeat wants[me] := turn = me until wants[me]
//>>
//<< leave
    wants[me] := false;
    turn := other;
//>>
