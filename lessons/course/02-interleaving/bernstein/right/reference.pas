//<< plan
  cobegin
    begin
      cobegin step(1); step(2) coend;
      cobegin step(3); step(4) coend
    end;
    step(5)
  coend;
  step(6);
//>>
