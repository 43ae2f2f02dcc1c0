//<< give
procedure give(amount: integer);
var seen: integer; done: boolean;
begin
  repeat
    seen := total;
    atomic begin
      done := total = seen;
      if done then total := seen + amount
    end
  until done
end;
//>>
