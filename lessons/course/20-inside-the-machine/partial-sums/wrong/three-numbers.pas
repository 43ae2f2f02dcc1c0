// fails: hidden
//<< worker
procedure worker(numbers: Share);
begin
  addToTotal(numbers[1] + numbers[2] + numbers[3])
end;
//>>
