// fails: possible
//<< bank
var
  door: semaphore := 1;
  admitted: array[1..Clients] of boolean;

procedure borrow(me: integer);
begin
  if not admitted[me] then wait(door);
  admitted[me] := true
end;

procedure repay(me: integer);
begin
  admitted[me] := false;
  signal(door)
end;
//>>
