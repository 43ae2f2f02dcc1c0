//<< lock
var hook: integer := 1;

procedure acquire;
var hand: integer;
begin
  while hand = 0 do swap(hook, hand)
end;

procedure release;
var hand: integer;
begin
  hand := 1;
  swap(hook, hand)
end;
//>>
