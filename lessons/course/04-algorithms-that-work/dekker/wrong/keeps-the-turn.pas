// fails: progress
//<< conflict
      if turn = other then
      begin
        wants[me] := false;
        while turn = other do ;
        wants[me] := true
      end
//>>
