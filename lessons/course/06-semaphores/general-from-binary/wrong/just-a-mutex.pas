// fails: possible
//<< semaphore
var mutex: binarysem := 1;

procedure take;
begin
  wait(mutex)
end;

procedure give;
begin
  signal(mutex)
end;
//>>
