// fails: assertions
//<< plan
  cobegin
    begin
      cobegin step(1); step(2) coend;
      cobegin step(3); step(4) coend;
      step(6)
    end;
    step(5)
  coend;
//>>
