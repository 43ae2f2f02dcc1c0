// fails: mutual-exclusion
//<< conflict
      if turn = other then
      begin
        wants[me] := false;
        while turn = other do
      end
//>>
//<< leave
    turn := other;
    wants[me] := false;
//>>
