program sequential;
{ Arrays, loops and calls, for ever. }
var
  prime: array[2..8191] of boolean;
  i, multiple, count: integer;

function fibonacci(n: integer): integer;
begin
  if n < 2 then fibonacci := n else fibonacci := fibonacci(n - 1) + fibonacci(n - 2)
end;

begin
  while true do
  begin
    count := fibonacci(20);
    for i := 2 to 8191 do prime[i] := true;
    for i := 2 to 8191 do
      if prime[i] then
      begin
        count := count + 1;
        multiple := i + i;
        while multiple <= 8191 do
        begin
          prime[multiple] := false;
          multiple := multiple + i
        end
      end
  end
end.
