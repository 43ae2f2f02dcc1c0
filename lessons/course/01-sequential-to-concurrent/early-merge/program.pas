program EarlyMerge;
type Pile = array[1..2] of integer;
var
  left: Pile := (4, 1);
  right: Pile := (3, 2);

procedure sort(var cards: Pile);
var top: integer;
begin
  if cards[2] < cards[1] then
  begin
    top := cards[1];
    cards[1] := cards[2];
    cards[2] := top
  end
end;

procedure merge;
var first: integer;
begin
  if left[1] < right[1] then
    first := left[1]
  else
    first := right[1];
  assert(first = 1)
end;

begin
  cobegin sort(left); sort(right); merge coend
end.
