// fails: no-starvation
//<< conflict
      if me = 1 then
      begin
        wants[me] := false;
        while wants[other] do ;
        wants[me] := true
      end
//>>
