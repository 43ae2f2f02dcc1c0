program Auction;
const Bidders = 2;
var highest: integer;

procedure bid(amount: integer);
//<< local variables
var seen: integer;
//>>
begin
  //<< bid
  seen := highest;
  if amount > seen then highest := amount
  //>>
end;

var
  offer: array[1..Bidders] of integer;
  handled: array[1..Bidders] of boolean;
  i: integer;

function honest: boolean;
var k: integer;
begin
  honest := highest = 0;
  for k := 1 to Bidders do
    if highest = offer[k] then honest := true;
  for k := 1 to Bidders do
    if handled[k] and (highest < offer[k]) then honest := false
end;

invariant honest;
terminates;

begin
  for i := 1 to Bidders do read(offer[i]);
  cobegin
    for i := 1 to Bidders do
    begin
      bid(offer[i]);
      handled[i] := true
    end
  coend
end.
