program SortHalves;
const
  N = 4;
  Half = N div 2;
var
  card, merged, sorts: array[1..N] of integer;
  inHand: array[1..N] of boolean;
  k: integer;

procedure sort(low, high: integer);
var i, j, held: integer;
begin
  for i := low to high do sorts[i] := sorts[i] + 1;
  inHand[low] := true;
  for i := low to high - 1 do
    for j := i + 1 to high do
      if card[j] < card[i] then
      begin
        held := card[i]; card[i] := card[j]; card[j] := held
      end;
  inHand[low] := false
end;

procedure merge;
var left, right, place: integer;
begin
  left := 1;
  right := Half + 1;
  for place := 1 to N do
    if (right > N) or ((left <= Half) and (card[left] <= card[right])) then
      begin merged[place] := card[left]; left := left + 1 end
    else
      begin merged[place] := card[right]; right := right + 1 end
end;

procedure plan;
begin
  //<< plan
  sort(1, Half);
  sort(Half + 1, N);
  merge
  //>>
end;

possible inHand[1] and inHand[Half + 1];
terminates;

begin
  for k := 1 to N do read(card[k]);
  plan;
  for k := 1 to N do write(merged[k], ' ');
  for k := 1 to N do assert((sorts[k] = 1) and (merged[k] > 0));
  for k := 2 to N do assert(merged[k - 1] <= merged[k])
end.
